use crate::terminal::Terminal;
use serde_json::Value;

#[test]
fn a_folder_and_a_link_are_marked() {
    let corpus: Value =
        serde_json::from_str(include_str!("../../../../tests/corpus/exercises.json")).unwrap();
    let (terminal, entry) = (Terminal::new(), &corpus[0]);
    let mut answer = entry["answerFile"].clone();
    answer["student"] = "Bo\u{1b}[2J".into();
    terminal.write("week.json", &entry["file"].to_string());
    terminal.write("class/bo/answer.json", &answer.to_string());
    terminal.write("class/cy/essay.pdf", "%PDF-1.7");
    let line = format!("mark week.json class {}", entry["answerLink"].as_str().unwrap());
    let printed = terminal.output(&line);
    assert!(
        printed.contains("2 of 3 marked. The mean is 75.0%. Most went wrong at move 1 (step 2): 2 of 2."),
        "{printed}"
    );
    assert!(printed.contains("essay.pdf: It holds no answer.") && !printed.contains('\u{1b}'), "{printed}");
    assert!(terminal.output(&format!("{line} --csv")).ends_with("\nAda Lovelace,,75,yes,0,1,1,1,,,link 2\n"));
    assert!(terminal.error("mark week.json nowhere").contains("Check the path"));
    assert!(terminal.error("mark tiny.vrp class").contains("not an exercise"));
    assert!(
        terminal.error(&format!("solve {}", entry["link"].as_str().unwrap())).contains("branchline mark")
    );
}
