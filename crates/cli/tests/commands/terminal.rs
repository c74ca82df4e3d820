use serde_json::Value;
use std::{fs, process::Command};
use tempfile::TempDir;

/// A folder of its own to run commands in.
pub struct Terminal(pub TempDir);

impl Terminal {
    pub fn new() -> Self {
        let terminal = Self(TempDir::new().unwrap());
        terminal.write("tiny.vrp", include_str!("../../../core/tests/fixtures/tiny.vrp"));
        terminal.write("collection.txt", include_str!("../../../core/tests/fixtures/collection.txt"));
        terminal
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn run(&self, line: &str, succeeds: bool) -> [String; 2] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_branchline"));
        command.args(line.split_whitespace()).current_dir(&self.0).env_remove("BRANCHLINE_DATA");
        let output = command.output().unwrap();
        let streams = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.success(), succeeds, "{line}: {streams:?}");
        assert!(!streams[1].contains("panicked"), "{line}: {}", streams[1]);
        streams
    }

    pub fn output(&self, line: &str) -> String {
        self.run(line, true)[0].clone()
    }

    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.output(&format!("{line} --json"))).unwrap()
    }

    pub fn error(&self, line: &str) -> String {
        self.run(line, false)[1].clone()
    }
}
