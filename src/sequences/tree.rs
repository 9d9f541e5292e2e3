//! An adversary's game as a tree: each batch that it may send, and when it stops or goes on.

use super::words::ratio_in_words;
use crate::number::{Num, counted};

/// A batch that the adversary may send.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    /// Such as "6 of 1/7+ε".
    pub sends: String,
    /// The batch before it; `None` for the first.
    pub parent: Option<usize>,
    /// The number of the ending that it is part of, from 1; `None` in the trunk.
    pub ending: Option<usize>,
    /// Where the way forks, what makes the adversary choose this batch.
    pub chosen_if: Option<String>,
    /// Set if the adversary may choose to stop after it.
    pub exit: Option<Exit>,
}

/// A way in which the game can end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exit {
    /// Such as "5 bins or more". Empty where no batch follows.
    pub when: String,
    /// What the adversary is then sure of, such as "ratio ≥ 5/3". Empty if it is sure of nothing.
    pub wins: String,
}

impl Exit {
    /// After a last batch.
    pub fn always() -> Option<Self> {
        Some(Self { when: String::new(), wins: String::new() })
    }

    /// It is taken if the packer's bins are at least `ratio` times the optimum's.
    pub fn at_ratio(ratio: &Num, optimum: usize) -> Self {
        let bins = (ratio * optimum as i64).ceil() as usize;
        let wins = format!("ratio ≥ {}", ratio_in_words(bins, optimum));
        Self { when: format!("{} or more", counted(bins, "bin")), wins }
    }
}

/// Each node comes after its parent.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tree {
    pub nodes: Vec<Node>,
}

impl Tree {
    /// Adds a batch after the one that was added last, in the same ending.
    pub fn then(&mut self, sends: String, exit: Option<Exit>) {
        let parent = self.nodes.len().checked_sub(1);
        let ending = parent.and_then(|parent| self.nodes[parent].ending);
        self.nodes.push(Node { sends, parent, ending, chosen_if: None, exit });
    }

    /// Goes on from an earlier batch along a way that leads to several endings.
    pub fn fork(&mut self, parent: usize, chosen_if: String, sends: String) {
        self.nodes.push(Node { sends, parent: Some(parent), ending: None, chosen_if: Some(chosen_if), exit: None });
    }

    /// Starts the next ending.
    pub fn branch(&mut self, parent: usize, chosen_if: String, sends: String, exit: Option<Exit>) {
        let ending = Some(self.nodes.iter().filter_map(|node| node.ending).max().unwrap_or(0) + 1);
        self.nodes.push(Node { sends, parent: Some(parent), ending, chosen_if: Some(chosen_if), exit });
    }

    /// How many batches come before this one.
    pub fn depth(&self, node: usize) -> usize {
        std::iter::successors(self.nodes[node].parent, |&earlier| self.nodes[earlier].parent).count()
    }

    /// An ending that leads through this batch, if only some do.
    pub fn ending_through(&self, node: usize) -> Option<usize> {
        let child = || self.nodes.iter().position(|other| other.parent == Some(node));
        let after_fork = || self.nodes[node].chosen_if.as_ref().and_then(|_| self.ending_through(child()?));
        self.nodes[node].ending.or_else(after_fork)
    }

    pub fn is_last(&self, node: usize) -> bool {
        self.nodes.iter().all(|other| other.parent != Some(node))
    }
}
