//! `packlab mark` and `packlab slides`.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::Args;
use serde_json::{Value as Json, json};

use super::bar::with_bar;
use super::files::read_text;
use super::options::SlideOptions;
use super::table::paragraph;
use super::{Output, TableFormat};
use crate::lesson::homework::{ANSWERS, HONESTY, Marked, Marks, read_lesson};
use crate::lesson::{self, CONTENT, Lesson};
use crate::model::Result;
use crate::slides;

/// Whether an argument is a link that carries something under this key, and not a file's name.
fn is_link(argument: &Path, key: &str) -> bool {
    argument.to_string_lossy().contains(&format!("{key}=")) && !argument.exists()
}

/// The name of its source, and its text.
fn fetch(argument: &Path, key: &str) -> (String, Result<String>) {
    match is_link(argument, key) {
        true => ("a link".into(), Ok(argument.to_string_lossy().into())),
        false => (argument.display().to_string(), read_text(argument)),
    }
}

/// A file, a link, or the id of a chapter of the course.
fn load_lesson(argument: &Path) -> Result<Rc<Lesson>> {
    if let Some(chapter) = argument.to_str().filter(|_| !argument.is_file()).and_then(lesson::built_in) {
        return Ok(chapter);
    }
    let (source, text) = fetch(argument, CONTENT);
    text.and_then(|text| read_lesson(&text)).map(Rc::new).map_err(|error| error.at(source))
}

#[derive(Args)]
pub struct Mark {
    /// The homework: its file, or its link
    lesson: PathBuf,
    /// What the students handed in: files, or links
    #[arg(required = true)]
    answers: Vec<PathBuf>,
    /// The form of the result
    #[arg(short, long, value_enum, default_value = "text")]
    format: TableFormat,
}

impl Mark {
    pub fn run(&self) -> Result<Output> {
        let marks =
            Marks::of(&*load_lesson(&self.lesson)?, self.answers.iter().map(|argument| fetch(argument, ANSWERS)))?;
        let student = |student: &Marked| {
            let Marked { name, marks, source, remark } = student;
            json!({"name": name, "score": student.score(), "marks": marks, "from": source, "remark": remark})
        };
        let students: Json = marks.students.iter().map(student).collect();
        let json =
            json!({"lesson": marks.title, "pages": marks.pages, "out_of": marks.pages.len(), "students": students});
        let heading = format!("Marks for {}", marks.title.replace(char::is_control, " "));
        let closing = paragraph(&format!("1 is right, 0 is wrong, and a gap is no answer. {HONESTY}"));
        let unmarked = marks.students.iter().filter(|student| student.score().is_none());
        let notes = unmarked.map(|student| format!("{} is not marked: {}", student.source, student.remark)).collect();
        Ok(Output { notes, ..Output::table(self.format, &marks.table(), [heading, closing.trim_end().into()], json) })
    }
}

#[derive(Args)]
pub struct Slides {
    /// A lesson's file or link, or the id of a chapter of the course, such as harmonic
    lesson: PathBuf,
    #[command(flatten)]
    options: SlideOptions,
}

impl Slides {
    pub fn run(&self) -> Result<Output> {
        let lesson = load_lesson(&self.lesson)?;
        with_bar("Drawing", |progress| slides::of_lesson(&lesson, self.options.wrapping(), progress)).map(Output::of)
    }
}
