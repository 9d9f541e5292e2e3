//! Why nothing beats the heaviest bin, on the line and for triangles: room is worth at most the greatest density that
//! can still fill it.

use super::Subject;
use super::cases::{self, Case};
use super::heaviest::{entries, triangle_filler};
use super::ledger::{self, Entry};
use crate::bounds::upper::TRIANGLE_CASES;
use crate::figure::diagram::{Row, Table};
use crate::number::{Num, whole};
use crate::proof::words::{equals, equals_in_full, figure};
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};

/// The tree is worked out while the page waits, so a larger one is left to the search that found the bound.
const MOST_NODES: usize = 600;

/// The types from the densest down, under a weighting. Of two that are equal the larger comes first.
fn by_density(subject: &Subject, weighting: usize) -> Vec<(usize, Num)> {
    let mut order: Vec<_> = (0..subject.sand()).map(|class| (class, subject.density(weighting, class))).collect();
    order.sort_by(|a, b| b.1.cmp(&a.1));
    order
}

fn table(subject: &Subject) -> Claim {
    let (volume, weightings) = (subject.volume_word(), 0..subject.weightings().len());
    let greatest = |class: usize| {
        weightings.clone().map(|weighting| subject.density(weighting, class).to_f64()).fold(0.0, f64::max)
    };
    let mut order: Vec<(usize, f64)> = (0..subject.sand()).map(|class| (class, greatest(class))).collect();
    order.sort_by(|a, b| b.1.total_cmp(&a.1));
    let row = |(class, bar): (usize, f64)| {
        let is_sand = class == subject.sand();
        let mut cells =
            vec![subject.title(class), if is_sand { String::new() } else { figure(&subject.least_volume(class)) }];
        if !subject.has_reds() {
            cells.push(if is_sand { String::new() } else { figure(subject.weight(0, class)) });
        }
        cells.extend(weightings.clone().map(|weighting| figure(&subject.density(weighting, class))));
        Row { term: subject.term(class), cells, bar }
    };
    let densest = order[0].0;
    // Sand comes last where it is in the heaviest bin, so that a long table still shows it.
    let is_denser = |&(_, density): &(usize, f64)| !subject.is_triangles() || density >= greatest(subject.sand());
    order.insert(order.partition_point(is_denser), (subject.sand(), greatest(subject.sand())));
    let rows = order.into_iter().map(row).collect();
    let last = if subject.has_reds() { ["density, W1", "density, W2"] } else { ["weight", "density"] };
    let table = Table { header: ["", &format!("{volume} above"), last[0], last[1]].map(String::from).to_vec(), rows };

    let text = format!(
        "An item's {volume} is above its type's lower limit, if only just. The type's density is its weight over that \
         limit: no item of it brings more weight for each unit of room. However some room is filled, it weighs no more \
         than that room times the greatest density among the types in it."
    );
    let [weight, least] = [subject.weight(0, densest), &subject.least_volume(densest)].map(figure);
    let under = if subject.has_reds() { ", under W1" } else { "" };
    let formula =
        format!("[\"{}{under}:\" {weight} ÷ {least}] {}", subject.title(densest), equals(&subject.density(0, densest)));
    let picture =
        Picture::new("The types by density, the densest first.", move |canvas| table.draw(canvas, canvas.area()));
    Claim::new("Weight for the room", text, picture).with_formula(&formula, &[subject.term(densest)])
}

/// The bins that hold given numbers of the densest types.
struct Node {
    contents: Vec<(usize, u64)>,
    /// The class and count that set it apart from its siblings.
    choice: Option<(usize, u64)>,
    room: Num,
    /// The densest class that is still open and fits, and the weight if it filled the room.
    filler: usize,
    reach: Num,
    children: Vec<Node>,
}

/// Branch and bound in exact arithmetic, which keeps its tree.
struct Tree<'a> {
    subject: &'a Subject,
    weighting: usize,
    /// The types that are denser than sand.
    order: Vec<(usize, Num)>,
    nodes_left: usize,
}

impl Tree<'_> {
    /// Splits a case until it cannot pass the bound. The classes before `rank` are settled. Gives nothing if the tree
    /// grows too large.
    fn grow(&mut self, rank: usize, contents: Vec<(usize, u64)>, weight: Num, room: Num) -> Option<Node> {
        self.nodes_left = self.nodes_left.checked_sub(1)?;
        let (subject, types) = (self.subject, self.subject.types());
        // An item is larger than its type's lower end, so that end must be less than the room.
        let next = (rank..self.order.len()).find(|&rank| types[self.order[rank].0].above < room);
        let (filler, density) = next
            .map_or((subject.sand(), &subject.scheme.sand_density), |rank| (self.order[rank].0, &self.order[rank].1));
        let (reach, mut children) = (&weight + &room * density, Vec::new());
        if let Some(rank) = next.filter(|_| reach > subject.bound) {
            let (size, each) = (&types[filler].above, subject.weight(self.weighting, filler));
            for count in 0..(&room / size).ceil() {
                let choice = (filler, count as u64);
                let contents = contents.iter().copied().chain((count > 0).then_some(choice)).collect();
                let child = self.grow(rank + 1, contents, &weight + each * count, &room - size * count)?;
                children.push(Node { choice: Some(choice), ..child });
            }
        }
        Some(Node { contents, choice: None, room, filler, reach, children })
    }

    /// The cases below a node, down to a depth. One that goes deeper is shown by its heaviest leaf.
    fn cases(&self, parent: &Node, depth: usize, deepest: usize) -> Vec<Case> {
        let mut cases = Vec::new();
        for node in &parent.children {
            let (leaves, choice) = (node.leaves(), self.choice_in_words(node));
            if !node.children.is_empty() && depth < deepest {
                let [words, brief] = [Some(parent), None].map(|parent| self.branch_in_words(parent, node));
                cases.push(Case { brief: Some(brief), ..Case::branch(depth, words) });
                cases.extend(self.cases(node, depth + 1, deepest));
            } else if let Some(leaf) = leaves.iter().max_by_key(|leaf| &leaf.reach) {
                let words = match leaves.len() {
                    1 => format!("{choice}: {}", self.filler_in_words(node)),
                    count => format!("{choice}: the heaviest of {count} cases"),
                };
                let case = leaf_case(depth, words, &entries(self.subject, self.weighting, &leaf.contents, leaf.filler));
                cases.push(match self.room_in_words(Some(parent), node).filter(|_| leaves.len() == 1) {
                    Some(room) => {
                        let density = figure(&self.subject.density(self.weighting, node.filler));
                        let words = format!("{choice} leaves under {room}: {}, density {density}", self.filler(node));
                        Case { brief: Some(case.words.clone()), words, ..case }
                    }
                    None => case,
                });
            }
        }
        cases
    }

    fn choice_in_words(&self, node: &Node) -> String {
        match node.choice {
            Some((class, 0)) => format!("no {}", self.subject.title(class)),
            Some((class, count)) => format!("{count} of {}", self.subject.title(class)),
            None => "any bin".into(),
        }
    }

    /// The room that a case leaves, worked out from its parent's if that is given. Nothing if it adds no item.
    fn room_in_words(&self, parent: Option<&Node>, node: &Node) -> Option<String> {
        let (class, count) = node.choice.filter(|(_, count)| *count > 0)?;
        let Some(parent) = parent else { return Some(figure(&node.room)) };
        let times = if count > 1 { format!("{count} × ") } else { String::new() };
        let size = figure(&self.subject.types()[class].above);
        Some(format!("{} − {times}{size} {}", figure(&parent.room), equals(&node.room)))
    }

    /// A case that is split further, with the types that no longer fit.
    fn branch_in_words(&self, parent: Option<&Node>, node: &Node) -> String {
        let (choice, types) = (self.choice_in_words(node), self.subject.types());
        let Some(room) = self.room_in_words(parent, node) else { return choice };
        let barred = match &types[..types.partition_point(|class| class.above >= node.room)] {
            [] => String::new(),
            [only] => format!(", too little for type {}", only.name),
            [first, .., last] => format!(", too little for types {} to {}", first.name, last.name),
        };
        format!("{choice} leaves under {room}{barred}")
    }

    fn filler_in_words(&self, node: &Node) -> String {
        let (room, density) = (figure(&node.room), figure(&self.subject.density(self.weighting, node.filler)));
        format!("room {room} × density {density} ({})", self.filler(node))
    }

    fn filler(&self, node: &Node) -> String {
        let fits_a_type = self.subject.types().iter().any(|class| class.above < node.room);
        if fits_a_type { self.subject.title(node.filler) } else { "only sand".into() }
    }
}

impl Node {
    fn leaves(&self) -> Vec<&Node> {
        if self.children.is_empty() { vec![self] } else { self.children.iter().flat_map(Node::leaves).collect() }
    }
}

/// A case whose bar is these entries. What fills the rest is only the most that could be, so it is pale.
fn leaf_case(depth: usize, words: String, entries: &[Entry]) -> Case {
    let length = |entry: &Entry| if entry.is_filling { entry.length().pale() } else { entry.length() };
    Case::leaf(depth, words, entries.iter().map(length).collect(), ledger::total(entries))
}

const FORMULA: &str = "\"a bin's weight\" ≤ \"its chosen items\" + \"room left\" × \"density\" ≤ [R]";

fn case_tree(subject: &Subject, weighting: usize) -> Claim {
    let order =
        by_density(subject, weighting).into_iter().filter(|(_, density)| *density > subject.scheme.sand_density);
    let mut tree = Tree { subject, weighting, order: order.collect(), nodes_left: MOST_NODES };
    let root = tree.grow(0, Vec::new(), Num::ZERO, Num::ONE);
    let heaviest = || entries(subject, weighting, &subject.weightings()[weighting].contents, subject.sand());
    let (cases, facts, basis) = match &root {
        Some(root) => {
            let leaves = root.leaves();
            let fact = |leaf: &&Node| {
                let items =
                    subject.evidence.upper.describe(&leaf.contents).replace("sand only", "none of the denser types");
                Fact::new(
                    format!("{items}, then {}", subject.title(leaf.filler)),
                    &leaf.reach,
                    Relation::AtMost,
                    &subject.bound,
                )
            };
            let whole_bin = || {
                let entries = entries(subject, weighting, &[], root.filler);
                vec![leaf_case(0, format!("any bin: {}", tree.filler_in_words(root)), &entries)]
            };
            let at_depth = |deepest: usize| {
                Some(tree.cases(root, 0, deepest)).filter(|cases| !cases.is_empty() && cases::are_few(cases))
            };
            let all_in_one = || vec![leaf_case(0, format!("the heaviest of {} cases", leaves.len()), &heaviest())];
            let shown = (0..6)
                .rev()
                .find_map(at_depth)
                .unwrap_or_else(|| if leaves.len() == 1 { whole_bin() } else { all_in_one() });
            (shown, leaves.iter().map(fact).collect(), Basis::Argument)
        }
        None => {
            let shown = vec![leaf_case(0, "the heaviest of all the cases".into(), &heaviest())];
            let remark = "Here the cases are too many to list. A search went through them, in floating point.";
            let facts = cases::facts(&shown, &subject.bound);
            (shown, facts, Basis::Search(remark.into()))
        }
    };
    let text = "Ask how many items of the densest type the bin holds, from none to as many as fit; then of the densest \
                that still fits, and so on. Count the room that is left at the greatest density that could still be in \
                it: that is the pale part. Every bin falls under one case, and no case passes R.";
    let label = match cases::places(&cases, &subject.bound) {
        3 => format!("R {}", equals_in_full(&subject.bound)),
        places => format!("R ≈ {:.places$}", subject.bound.to_f64()),
    };
    Claim::new(subject.nothing_beats(weighting), text, cases::picture(cases, &subject.bound, label))
        .with_formula(FORMULA, &[Term::BOUND])
        .with_facts(facts)
        .resting_on(basis)
}

pub fn on_the_line(subject: &Subject) -> Vec<Claim> {
    let trees = (0..subject.weightings().len()).map(|weighting| case_tree(subject, weighting));
    [table(subject)].into_iter().chain(trees).collect()
}

pub fn of_triangles(subject: &Subject) -> Vec<Claim> {
    let case = |(large, first): ([u64; 2], usize)| {
        let contents: Vec<(usize, u64)> = large.into_iter().enumerate().filter(|&(_, count)| count > 0).collect();
        let filler = triangle_filler(subject, &contents);
        let [ones, twos] = large.map(|count| if count == 0 { "no".into() } else { whole(count).to_string() });
        let barred = if first > 2 { ", so no L3" } else { "" };
        let words = format!("{ones} L1, {twos} L2{barred}: the densest left is {}", subject.title(filler));
        leaf_case(0, words, &entries(subject, 0, &contents, filler))
    };
    let cases: Vec<Case> = TRIANGLE_CASES.into_iter().map(case).collect();
    let facts = cases::facts(&cases, &subject.bound);
    let text = "A square holds at most two triangles of types L1 and L2, and only one L1: that makes five cases. In each, count \
                the area that is left at the greatest density left: that is the pale part. No case passes R.";
    let remark = "That no more fit, and no L3 beside an L1 and an L2, rests on numerical search. It is not proved.";
    let tree = Claim::new(
        "Nothing beats it",
        text,
        cases::picture(cases, &subject.bound, format!("R {}", equals(&subject.bound))),
    )
    .with_formula(FORMULA, &[Term::BOUND])
    .with_facts(facts)
    .resting_on(Basis::Search(remark.into()));
    vec![table(subject), tree]
}
