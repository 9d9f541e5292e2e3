//! A packer in any language, which talks in lines on its standard input and output.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel, sync_channel};
use std::time::{Duration, Instant};

use serde_json::json;

use crate::model::{Error, Problem, Result, Size};
use crate::number::Num;
use crate::packers::own::{Code, Reply};
use crate::packers::{Board, Position};

/// An answer is cut off after so many bytes.
const LONGEST_ANSWER: u64 = 4_096;
/// How long a program has to end by itself, once its input has ended.
const GRACE: Duration = Duration::from_millis(200);

/// A program that is running. Threads tend its pipes, so that neither can block the command.
struct Process {
    child: Child,
    questions: Option<Sender<String>>,
    answers: Receiver<String>,
}

fn shell(command: &str) -> Command {
    let (name, flag) = if cfg!(windows) { ("cmd", "/C") } else { ("sh", "-c") };
    let mut shell = Command::new(name);
    shell.args([flag, command]);
    // In a group of its own, all that it starts can be ended with it.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut shell, 0);
    shell
}

impl Process {
    fn start(command: &str) -> Result<Self> {
        let started = shell(command).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut child = started.map_err(|fault| Error::new(format!("the program could not be started: {fault}")))?;
        let mut input = child.stdin.take().expect("its input is a pipe");
        let mut output = BufReader::new(child.stdout.take().expect("its output is a pipe"));
        let (questions, to_write) = channel::<String>();
        std::thread::spawn(move || to_write.iter().try_for_each(|line| input.write_all(line.as_bytes())));
        let (read, answers) = sync_channel(1);
        std::thread::spawn(move || {
            loop {
                let mut line = Vec::new();
                let length = output.by_ref().take(LONGEST_ANSWER).read_until(b'\n', &mut line).unwrap_or(0);
                if length == 0 || read.send(String::from_utf8_lossy(&line).into_owned()).is_err() {
                    break;
                }
            }
        });
        Ok(Self { child, questions: Some(questions), answers })
    }

    fn tell(&self, message: &serde_json::Value) {
        // If the program has gone, its missing answer will say so.
        self.questions.iter().for_each(|questions| _ = questions.send(format!("{message}\n")));
    }

    fn answer(&self, patience: Duration) -> Result<String> {
        self.answers.recv_timeout(patience).map_err(|fault| match fault {
            RecvTimeoutError::Timeout => Error::new(format!(
                "the program gave no answer within {} s; does it flush each line? --answer-seconds allows more",
                patience.as_secs_f64()
            )),
            RecvTimeoutError::Disconnected => Error::new("the program ended without an answer"),
        })
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.questions = None;
        let deadline = Instant::now() + GRACE;
        while matches!(self.child.try_wait(), Ok(None)) && Instant::now() < deadline {
            std::thread::sleep(Duration::from_millis(2));
        }
        if matches!(self.child.try_wait(), Ok(None)) {
            #[cfg(unix)]
            let _ = shell(&format!("kill -s KILL -- -{}", self.child.id())).stderr(Stdio::null()).status();
            let _ = self.child.kill();
            let _ = self.child.wait();
        }
    }
}

/// It is started when it is first asked.
pub struct Program {
    command: String,
    patience: Duration,
    process: Option<Process>,
    sizes: Vec<Size>,
}

impl Program {
    pub fn new(command: &str, patience: Duration) -> Self {
        Self { command: command.into(), patience, process: None, sizes: Vec::new() }
    }

    /// A fresh process, which has been told the earlier items.
    fn start(&self, problem: Problem, dims: usize) -> Result<Process> {
        let process = Process::start(&self.command)?;
        process.tell(&json!({"problem": problem.id()}));
        for size in &self.sizes {
            process.tell(&question(size, dims));
            process.answer(self.patience)?;
        }
        Ok(process)
    }
}

impl Clone for Program {
    fn clone(&self) -> Self {
        Self { sizes: self.sizes.clone(), ..Self::new(&self.command, self.patience) }
    }
}

fn question(size: &Size, dims: usize) -> serde_json::Value {
    let parts = |part: fn(&Num) -> Num| size.sides(dims).iter().map(|side| part(side).fraction()).collect::<Vec<_>>();
    json!({"size": parts(Num::real), "epsilon": parts(Num::epsilons)})
}

/// An index, and then a coordinate for each axis of the plane. They may be written as a JSON list.
fn read_answer(line: &str, dims: usize) -> Option<Reply> {
    let mut words =
        line.split(|letter: char| letter.is_whitespace() || "[],\"".contains(letter)).filter(|word| !word.is_empty());
    let bin = words.next()?.parse().ok()?;
    let corner: Vec<Num> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
    let position = match (dims, corner.len()) {
        (1, 0) => Position::Stacked,
        (2, 2) => Position::At(corner),
        _ => return None,
    };
    Some(Reply { bin, position, remark: String::new() })
}

impl Code for Program {
    fn reply(&mut self, size: &Size, board: &Board) -> Result<Reply> {
        let dims = board.space.dims;
        let process = match self.process.take() {
            Some(process) => process,
            None => self.start(board.space.problem, dims)?,
        };
        process.tell(&question(size, dims));
        let line = process.answer(self.patience)?;
        self.process = Some(process);
        self.sizes.push(size.clone());
        read_answer(&line, dims).ok_or_else(|| {
            let wanted = if dims == 1 { "a bin's index, from 0" } else { "a bin's index, then x and y" };
            Error::new(format!("the program must answer with {wanted}, but it wrote {}", Error::quote(line.trim())))
        })
    }
}
