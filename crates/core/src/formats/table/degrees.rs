//! Tells latitudes and longitudes from points in a plane, where no header does.

use super::columns::{Role, flag_for};
use crate::model::Document;

/// Degrees fit the globe one way round or the other, and have several decimals. A drawing starts near its origin, and
/// a region of the earth seldom does.
pub fn are_likely(points: &[[f64; 2]]) -> bool {
    let range = |axis: usize| {
        let values = points.iter().map(|point| point[axis]);
        [values.clone().fold(f64::MAX, f64::min), values.fold(f64::MIN, f64::max)]
    };
    let ranges = [range(0), range(1)];
    let reach = ranges.map(|[least, most]| least.abs().max(most.abs()));
    let fits = reach[0].max(reach[1]) <= 180.0 && reach[0].min(reach[1]) <= 90.0;
    let is_fine = |value: &&f64| (10.0 * **value - (10.0 * **value).round()).abs() > 1e-6;
    let is_region = ranges.iter().any(|&[least, most]| least.max(-most) > (0.5 * (most - least)).max(1.0));
    let is_world = ranges.iter().any(|&[least, most]| least < -30.0 && most > 30.0);
    points.len() > 1
        && fits
        && (is_region || is_world)
        && points.as_flattened().iter().filter(is_fine).count() >= points.len()
}

fn with_axes(roles: &[Role], was: [Role; 2], now: [Role; 2]) -> String {
    flag_for(
        roles.iter().map(|role| was.iter().position(|axis| axis == role).map_or(*role, |axis| now[axis])),
    )
}

/// The warning for points that are read as a plane.
pub fn doubt_plane(document: &Document, roles: &[Role]) -> Option<String> {
    let points: Vec<_> = document.x.iter().zip(&document.y).map(|(&x, &y)| [x, y]).collect();
    let orders =
        [(&document.y, [Role::Longitude, Role::Latitude]), (&document.x, [Role::Latitude, Role::Longitude])];
    let flags: Vec<_> = orders
        .into_iter()
        .filter(|(latitudes, _)| latitudes.iter().all(|latitude| latitude.abs() <= 90.0))
        .map(|(_, axes)| format!("--columns {}", with_axes(roles, [Role::X, Role::Y], axes)))
        .collect();
    are_likely(&points).then(|| {
        format!(
            "The coordinates look like degrees, but are read as a plane. For kilometres on the globe, use {}.",
            flags.join(" or ")
        )
    })
}

/// The warning for pairs that are read as degrees.
pub fn doubt_globe(roles: &[Role]) -> String {
    let axes = [Role::Longitude, Role::Latitude];
    let is_latitude_first = roles.iter().find(|role| axes.contains(role)) == Some(&Role::Latitude);
    format!(
        "The pairs look like degrees, and are read as {}. For the other order use --columns {}, and for a plane --columns {}.",
        flag_for(roles.iter().copied().filter(|role| axes.contains(role))),
        with_axes(roles, axes, [Role::Latitude, Role::Longitude]),
        with_axes(
            roles,
            if is_latitude_first { [Role::Latitude, Role::Longitude] } else { axes },
            [Role::X, Role::Y]
        ),
    )
}
