use crate::support::*;
use branchline_core::{GALLERY, Link, example};
use proptest::prelude::*;
use serde_json::json;

pub fn address(link: &Link) -> String {
    format!("https://example.github.io/branchline/#{}", link.to_fragment().unwrap())
}

fn sample() -> Link {
    let mut link =
        Link::new(parse(include_str!("../fixtures/tiny.vrp")), options("clarke-wright", "lambda=1.4"));
    link.step = 3;
    link
}

/// A fragment with a right checksum, whatever its fields.
fn sealed(text: &str) -> String {
    format!("#{text}&c={:08x}", crc32fast::hash(text.as_bytes()))
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn a_link_holds_the_whole_run(instance in any_instance("cvrp"), name in "\\PC{0,12}", lambda in 0.0..5.0, seed in 0..u64::from(u32::MAX), step in 0..999u64) {
        let mut document = instance.document().clone();
        document.name = name;
        let mut link = Link::new(branchline_core::Instance::new(document).unwrap(), options("clarke-wright", &format!("lambda={lambda}")));
        (link.options.seed, link.step) = (Some(seed), step);
        let opened = Link::parse(&address(&link)).unwrap();
        prop_assert_eq!(opened.instance.document(), link.instance.document());
        prop_assert_eq!((opened.options, opened.step), (link.options.normalised(&link.instance).unwrap(), step));
    }
}

#[test]
fn links_to_generated_instances_have_at_most_200_characters() {
    let instance =
        generate("cvrp", "nodes=1000 layout=clustered depot=corner demands=unit groups=40 seed=123456");
    let mut link = Link::new(instance, options("clarke-wright", "lambda=1.4 mu=0.3 nu=0.2"));
    link.step = 1234;
    assert!(address(&link).len() <= 200, "{}", address(&link));
    for entry in GALLERY {
        let instance = example(entry.id).unwrap().with(&flags(json!({ "rounding": "nint" }))).unwrap();
        assert!(address(&Link::new(instance, Default::default())).len() <= 200, "{}", entry.id);
    }
}

#[test]
fn an_edited_generated_instance_is_linked_in_full() {
    let mut document = generate("cvrp", "nodes=9").document().clone();
    document.x[3] = 1.25;
    let link = Link::new(branchline_core::Instance::new(document).unwrap(), Default::default());
    assert_eq!(Link::parse(&address(&link)).unwrap().instance.document().x[3], 1.25);
}

#[test]
fn every_cut_and_every_altered_character_is_detected() {
    let fragment = sample().to_fragment().unwrap();
    for place in 0..fragment.len() {
        assert!(Link::parse(&fragment[..place]).unwrap_err().cause.contains("cut off"));
        let mut altered = fragment.clone();
        altered.replace_range(place..=place, if &fragment[place..=place] == "A" { "B" } else { "A" });
        assert!(Link::parse(&altered).is_err(), "{altered}");
    }
}

#[test]
fn a_link_holds_hand_drawn_edges() {
    let plain = sample().to_fragment().unwrap();
    assert!(!plain.contains("drawn"));
    let mut link = sample();
    link.drawn = vec![[1, 2], [3, 2]];
    assert!(address(&link).contains("&drawn=1-2.3-2&"));
    assert_eq!(Link::parse(&address(&link)).unwrap().drawn, link.drawn);

    link.drawn.push([1, link.instance.nodes()]);
    assert!(link.to_fragment().unwrap_err().cause.contains("hand-drawn"));
    let body = plain.split("&c=").next().unwrap();
    for edges in ["", "1", "1-2.", "1-2-3", "1-x", "1-999", "1-99999999999999999999"] {
        assert!(Link::parse(&sealed(&format!("{body}&drawn={edges}"))).is_err(), "{edges}");
    }
}

#[test]
fn links_survive_mail() {
    let address = address(&sample());
    let mangled = [
        format!("<{address}>."),
        format!("{}\r\n {}", &address[..70], &address[70..]),
        address.replace('&', "&amp;"),
        address.replace('&', "%26").replace('=', "%3D").replace('#', "%23"),
    ];
    for text in mangled {
        assert_eq!(Link::parse(&text).unwrap().step, 3, "{text}");
    }
}

#[test]
fn links_from_the_future_say_so() {
    for text in ["v2&anything", "v1&g=cvrp&s=clarke-wright&hologram=1", "v1&g=cvrp&s=unheard-of"] {
        assert!(Link::parse(&sealed(text)).unwrap_err().to_string().contains("newer Branchline"), "{text}");
    }
    assert!(
        Link::parse(&sealed("v1&g=cvrp&s=clarke-wright&rev=2")).unwrap().warnings[0].contains("may differ")
    );
}

#[test]
fn a_link_may_not_inflate_without_bound() {
    use base64::Engine;
    let bomb = base64::engine::general_purpose::URL_SAFE_NO_PAD
        .encode(miniz_oxide::deflate::compress_to_vec(&vec![b' '; 17 << 20], 1));
    assert!(Link::parse(&sealed(&format!("v1&i={bomb}"))).unwrap_err().cause.contains("16 MB at most"));
}

#[test]
fn no_example_hides_another_by_its_id() {
    for entry in GALLERY {
        assert_eq!(GALLERY.iter().filter(|other| other.id == entry.id).count(), 1, "{}", entry.id);
    }
}
