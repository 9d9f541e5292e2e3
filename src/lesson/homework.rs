//! Homework: each student's own numbers, what they hand in, and its marks.
//!
//! A hand-in holds a name and answers, and nothing else is read from it. The marks are worked out from those.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::file::{read_json, required, texts};
use super::{CONTENT, Exercise, Lesson};
use crate::explore::TextTable;
use crate::input::{ANSWERS_FORMAT, MOST_UNPACKED, pack_text, parse_link, unpack_text};
use crate::model::{Error, Result};

/// The key under which a link carries a hand-in.
pub const ANSWERS: &str = "answers";
const VERSION: u64 = 1;
const LONGEST_NAME: usize = 80;

/// What a site with no server cannot prevent, for the lecturer and the student alike.
pub const HONESTY: &str = "Packlab has no server. It cannot tell who typed a name, or when. The page holds the code that \
    solves each exercise, so a determined student can get the answers out of it. Use the marks for practice, not for an exam.";

/// FNV-1a. Unlike the standard library's hashes, it is the same in every release.
fn hash(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// A name without the differences that do not count: capitals, and spaces that are doubled or stand at an end.
pub fn plain_name(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// Refuses a name that a hand-in cannot carry.
pub fn check_name(name: &str) -> Result<()> {
    let name = name.trim();
    if name.is_empty() || name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
        return Err(Error::new(format!("it must be one line of 1 to {LONGEST_NAME} letters")));
    }
    Ok(())
}

impl Lesson {
    /// Stands for its title and its exercises. Mending a page's text does not change it.
    pub fn fingerprint(&self) -> String {
        let exercise = |page: usize| match &self.pages[page].exercise {
            Some(Exercise::Puzzle(kind)) => format!("\n{page} {}", kind.id()),
            _ => format!("\n{page} {}", self.pages[page].goal().map(|goal| goal.fact.to_string()).unwrap_or_default()),
        };
        format!("{:016x}", hash(&(self.file.title.clone() + &self.exercise_pages().map(exercise).collect::<String>())))
    }

    /// The seed of a student's puzzle on a page.
    pub fn seed_for(&self, name: &str, page: usize) -> u64 {
        hash(&format!("{}\n{page}\n{}", self.fingerprint(), plain_name(name)))
    }

    /// An answer that cannot be read is wrong.
    fn is_right(&self, name: &str, page: usize, answer: &[String]) -> bool {
        let (entry, state) = (answer.first().map_or("", String::as_str), &self.pages[page].state);
        let verdict = match &self.pages[page].exercise {
            Some(Exercise::Puzzle(kind)) => {
                kind.puzzle(self.seed_for(name, page)).mark(answer).map(|verdict| verdict.is_right)
            }
            Some(Exercise::Goal(goal)) if goal.wants_a_figure() => {
                goal.check(entry, state).map(|(is_right, _)| is_right)
            }
            Some(Exercise::Goal(goal)) => {
                parse_link(entry).and_then(|reached| goal.check("", &reached)).map(|(is_right, _)| is_right)
            }
            None => Ok(false),
        };
        verdict.unwrap_or(false)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct HandIn {
    pub title: String,
    pub fingerprint: String,
    pub name: String,
    /// By the index of the page. For a state to reach, the answer is its link.
    pub answers: BTreeMap<usize, Vec<String>>,
}

/// The value of one key of a link, unpacked.
fn unpacked_key(link: &str, key: &str) -> Option<Result<String>> {
    let fragment = link.trim().rsplit('#').next()?;
    let packed = fragment.split('&').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))?;
    Some(unpack_text(packed).map_err(|error| error.at(key)))
}

/// The text of a file, given either that or a link that carries it under this key.
fn file_or_link(text: &str, key: &str) -> Result<String> {
    let is_file = text.trim_start().starts_with('{');
    unpacked_key(text, key).filter(|_| !is_file).unwrap_or_else(|| Ok(text.into()))
}

/// Reads a lesson's file, or its link.
pub fn read_lesson(text: &str) -> Result<Lesson> {
    Lesson::parse(&file_or_link(text, CONTENT)?)
}

impl HandIn {
    pub fn blank(lesson: &Lesson, name: &str) -> Self {
        Self {
            title: lesson.file.title.clone(),
            fingerprint: lesson.fingerprint(),
            name: name.trim().into(),
            answers: BTreeMap::new(),
        }
    }

    /// Reads its file, or its link.
    pub fn read(text: &str) -> Result<Self> {
        if text.len() > MOST_UNPACKED {
            return Err(Error::new("it is too large to be a student's answers"));
        }
        let file = read_json(&file_or_link(text, ANSWERS)?)?;
        if file.get("format").and_then(Value::as_str) != Some(ANSWERS_FORMAT) {
            return Err(Error::new("it is not a student's answers"));
        }
        if file.get("version").and_then(Value::as_u64) != Some(VERSION) {
            return Err(Error::new(format!("this Packlab reads answers of version {VERSION}")).at("version"));
        }
        let name = required(&file, "name")?.trim();
        check_name(name).map_err(|error| error.at("name"))?;
        let given = &file["answers"];
        let answer = |key: &String| {
            let page = key.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
            Ok((
                page.ok_or_else(|| Error::new(format!("{} is not a page's number", Error::quote(key))))?,
                texts(given, key)?,
            ))
        };
        let pages = given.as_object().ok_or_else(|| Error::new("it has no answers"))?.keys();
        Ok(Self {
            title: required(&file, "lesson")?.into(),
            fingerprint: required(&file, "fingerprint")?.into(),
            name: name.into(),
            answers: pages.map(answer).collect::<Result<_>>().map_err(|error| error.at("answers"))?,
        })
    }

    pub fn write(&self) -> String {
        let answers: serde_json::Map<_, _> =
            self.answers.iter().map(|(page, answer)| ((page + 1).to_string(), json!(answer))).collect();
        let Self { title, fingerprint, name, .. } = self;
        let file = json!({"format": ANSWERS_FORMAT, "version": VERSION, "lesson": title, "fingerprint": fingerprint, "name": name, "answers": answers});
        format!("{file}\n")
    }

    /// What follows the `#`.
    pub fn link(&self) -> Option<String> {
        pack_text(&self.write()).map(|packed| format!("{ANSWERS}={packed}"))
    }
}

/// The marks of one hand-in.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Marked {
    /// The file that it came from.
    pub source: String,
    pub name: String,
    /// For each exercise, whether it is right; `None` if it has no answer. Empty if the hand-in could not be marked.
    pub marks: Vec<Option<bool>>,
    /// Why not, or anything else that the lecturer should know.
    pub remark: String,
}

impl Marked {
    pub fn score(&self) -> Option<usize> {
        (!self.marks.is_empty()).then(|| self.marks.iter().filter(|&&mark| mark == Some(true)).count())
    }
}

/// A class's marks, in the order of the names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    pub title: String,
    /// The numbers of the pages that have an exercise, from 1.
    pub pages: Vec<usize>,
    pub students: Vec<Marked>,
}

impl Marks {
    /// `papers` has each hand-in's source, with its text if that could be read.
    pub fn of(lesson: &Lesson, papers: impl IntoIterator<Item = (String, Result<String>)>) -> Result<Self> {
        let read = |(source, text): (String, Result<String>)| (source, text.and_then(|text| HandIn::read(&text)));
        Self::of_hand_ins(lesson, papers.into_iter().map(read).collect())
    }

    fn of_hand_ins(lesson: &Lesson, hand_ins: Vec<(String, Result<HandIn>)>) -> Result<Self> {
        let pages: Vec<usize> = lesson.exercise_pages().collect();
        if pages.is_empty() {
            return Err(Error::new("the lesson has no exercise, so there is nothing to mark"));
        }
        let mark = |(source, hand_in): (String, Result<HandIn>)| match hand_in {
            Err(error) => Marked { source, remark: error.to_string(), ..Marked::default() },
            Ok(HandIn { name, title, fingerprint, .. }) if fingerprint != lesson.fingerprint() => {
                let remark = format!("these answers are to another lesson or edition, called {}", Error::quote(&title));
                Marked { source, name, marks: Vec::new(), remark }
            }
            Ok(HandIn { name, answers, .. }) => {
                let mark = |page: &usize| answers.get(page).map(|answer| lesson.is_right(&name, *page, answer));
                Marked { source, marks: pages.iter().map(mark).collect(), name, remark: String::new() }
            }
        };
        let mut students: Vec<Marked> = hand_ins.into_iter().map(mark).collect();
        students.sort_by_cached_key(|student| (student.marks.is_empty(), plain_name(&student.name)));
        let are_namesakes = |a: &Marked, b: &Marked| {
            a.remark.is_empty() && b.remark.is_empty() && plain_name(&a.name) == plain_name(&b.name)
        };
        for namesakes in students.chunk_by_mut(are_namesakes).filter(|group| group.len() > 1) {
            namesakes.iter_mut().for_each(|student| student.remark = "this name is handed in more than once".into());
        }
        Ok(Self { title: lesson.file.title.clone(), pages: pages.iter().map(|page| page + 1).collect(), students })
    }

    /// Like [`Self::of`], where the lesson is one of the papers or one of `others`: whichever the most answers are to.
    pub fn of_pile(papers: impl IntoIterator<Item = (String, Result<String>)>, others: &[String]) -> Result<Self> {
        let mut lessons: Vec<Lesson> = others.iter().filter_map(|text| read_lesson(text).ok()).collect();
        let mut hand_ins = Vec::new();
        for (source, text) in papers {
            match text.as_deref().ok().and_then(|text| read_lesson(text).ok()) {
                Some(lesson) => lessons.push(lesson),
                None => hand_ins.push((source, text.and_then(|text| HandIn::read(&text)))),
            }
        }
        let answers_to = |lesson: &Lesson| {
            let fingerprint = lesson.fingerprint();
            hand_ins.iter().flat_map(|(_, hand_in)| hand_in).filter(|it| it.fingerprint == fingerprint).count()
        };
        let lesson =
            lessons.into_iter().filter(|lesson| lesson.exercise_pages().next().is_some()).max_by_key(answers_to);
        let lesson =
            lesson.ok_or_else(|| Error::new("add the homework's own file or link, to mark these answers by"))?;
        Self::of_hand_ins(&lesson, hand_ins)
    }

    /// A right answer is 1, a wrong one 0, and a missing one is empty.
    pub fn table(&self) -> TextTable {
        let pages = self.pages.iter().map(|page| format!("page {page}"));
        let header =
            ["name".into()].into_iter().chain(pages).chain(["score", "out of", "from", "remark"].map(String::from));
        let row = |student: &Marked| {
            let mark = |index: usize| student.marks.get(index).copied().flatten().map(usize::from);
            let figures = (0..self.pages.len()).map(mark).chain([student.score(), Some(self.pages.len())]);
            let figures = figures.map(|figure| figure.map_or(String::new(), |figure| figure.to_string()));
            [student.name.clone()]
                .into_iter()
                .chain(figures)
                .chain([student.source.clone(), student.remark.clone()])
                .collect()
        };
        TextTable { header: header.collect(), rows: self.students.iter().map(row).collect() }
    }
}
