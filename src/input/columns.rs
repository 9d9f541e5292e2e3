//! Gives each column of a grid its role, from its heading and its first cells.

use super::choices::Role;
use super::context::Context;
use super::grid::{Grid, counts_up, wholes};
use super::headings::{Meaning, SIDES, heading_words};
use super::quoting::quote_all;
use super::size;
use super::units::Unit;
use crate::model::{Error, Problem, Result};

/// What a column's heading means, in the light of its first cells.
#[derive(Clone, Copy)]
pub struct Heading {
    pub meaning: Option<Meaning>,
    /// Whether the heading is just a known word, and does not merely hold one.
    plain: bool,
    /// Whether the cells rise from row to row, as ids do.
    rising: bool,
}

impl Heading {
    pub fn of(grid: &Grid, column: usize, context: &Context) -> Self {
        let text = &grid.headings[column];
        let (meaning, cells) = (Meaning::of(text), grid.sample(column));
        let units = cells.iter().filter(|cell| Unit::named(cell).is_some()).count();
        // Under another heading, M and S may be the sizes of shirts.
        let only_units = units == cells.len() && cells.iter().any(|cell| cell.len() > 1 || *cell == "m");
        let holds_counts = || cells.iter().any(|cell| size::count(cell).is_ok());
        let meaning = match meaning {
            Some(Meaning::Name | Meaning::Id) => meaning,
            Some(Meaning::Count | Meaning::Tally | Meaning::Unit) if units > 0 => Some(Meaning::Unit),
            _ if only_units => Some(Meaning::Unit),
            Some(Meaning::Tally | Meaning::Number) if context.fixed || !holds_counts() => None,
            Some(Meaning::Number) if column == 0 && counts_up(&cells) => Some(Meaning::Id),
            Some(Meaning::Unit) => None,
            _ => meaning,
        };
        let rising = wholes(&cells).is_some_and(|ids| match column {
            0 => ids.len() > 2 && ids.is_sorted_by(|a, b| a < b),
            _ => ids.len() > 2 && ids[0] <= 1 && counts_up(&cells),
        });
        Self { meaning, plain: Meaning::plain(text).is_some(), rising }
    }
}

/// Which cell of a row holds what.
#[derive(Clone, Default)]
pub struct Columns {
    pub roles: Vec<Role>,
    /// Each of these holds a whole item.
    pub sizes: Vec<usize>,
    /// The width, the height and perhaps a depth, where there are no `sizes`.
    pub sides: Vec<usize>,
    pub count: Option<usize>,
    pub unit: Option<usize>,
    pub name: Option<usize>,
    /// A column such as `item`, which names the item where it holds a word.
    pub id: Option<usize>,
    /// Whether rectangles are wanted, and the only size is one side of them.
    pub lone_side: bool,
}

impl Columns {
    /// The columns for roles that were chosen or worked out.
    pub fn with_roles(roles: &[Role], width: usize) -> Result<Self> {
        let all = |role: Role| (0..roles.len()).filter(|&column| roles[column] == role).collect::<Vec<_>>();
        let (mut sizes, mut sides) = (all(Role::Size), [Role::Width, Role::Height, Role::Depth].map(all).concat());
        if sides.len() == 1 && sizes.is_empty() {
            std::mem::swap(&mut sizes, &mut sides);
        }
        let repeated =
            Role::ALL.into_iter().find(|&role| !matches!(role, Role::Size | Role::Ignored) && all(role).len() > 1);
        let [count, unit, name] = [Role::Count, Role::Unit, Role::Name].map(|role| all(role).pop());
        let fault = match repeated {
            _ if roles.len() > width => format!("there are {} roles, and only {width} to give them to", roles.len()),
            Some(role) => format!("only one column can be the {}", role.id()),
            None if sizes.is_empty() == sides.is_empty() => "choose either a size, or a width and a height".into(),
            None if sizes.len() > 1 && count.is_some() => "a count needs a single size beside it".into(),
            None => {
                let roles = (0..width).map(|column| roles.get(column).copied().unwrap_or(Role::Ignored)).collect();
                return Ok(Self { roles, sizes, sides, count, unit, name, id: None, lone_side: false });
            }
        };
        Err(Error::new(fault).at("columns"))
    }

    /// The columns that the headings name. A heading that is `None` is one that this row lacks.
    pub fn named(texts: &[String], headings: &[Option<Heading>], context: &Context) -> Result<Self> {
        let ranked = Ranked::new(texts, headings);
        let mut sides = ranked.sides(context)?;
        if sides.len() == 3 && ranked.meanings[sides[2]] == Some(Meaning::Height) {
            sides.swap(1, 2);
        }
        let mut roles = vec![Role::Ignored; texts.len()];
        let side_roles = if sides.len() == 1 { &[Role::Size][..] } else { &[Role::Width, Role::Height, Role::Depth] };
        if sides.len() > side_roles.len() {
            return Err(Error::new("four columns name a side; an item has at most three"));
        }
        sides.iter().zip(side_roles).for_each(|(&column, &role)| roles[column] = role);
        let first = |meaning: Meaning| ranked.all(&[meaning]).first().copied();
        for (column, role) in [
            (ranked.count()?, Role::Count),
            (ranked.only(&[Meaning::Unit], "unit")?, Role::Unit),
            (first(Meaning::Name), Role::Name),
        ] {
            column.into_iter().for_each(|column| roles[column] = role);
        }
        let one_side = matches!(sides[..], [only] if ranked.meanings[only].is_some_and(|side| SIDES.contains(&side)));
        let lone_side = one_side && context.problem == Problem::Rectangles;
        Ok(Self { id: first(Meaning::Id), lone_side, ..Self::with_roles(&roles, texts.len())? })
    }
}

/// The headings' meanings, without those that another heading outranks.
struct Ranked<'a> {
    texts: &'a [String],
    headings: &'a [Option<Heading>],
    meanings: Vec<Option<Meaning>>,
}

impl<'a> Ranked<'a> {
    /// A plain heading outranks a longer one that only suggests the same.
    fn new(texts: &'a [String], headings: &'a [Option<Heading>]) -> Self {
        let mut plain: Vec<Meaning> =
            headings.iter().flatten().filter(|it| it.plain).filter_map(|it| it.meaning).collect();
        plain.sort_by_key(|meaning| *meaning as u8);
        plain.dedup();
        // With a y beside it, x may be a position.
        let x_is_size = !plain.contains(&Meaning::Y);
        let outranks = |other: Meaning, meaning: Meaning| match (other, meaning) {
            (_, Meaning::Id) | (Meaning::Y | Meaning::Z, _) => false,
            (Meaning::X, _) => x_is_size && meaning.is_side(),
            (_, Meaning::Size | Meaning::Measure) => other.is_side(),
            (Meaning::Size | Meaning::Exact, _) => meaning.is_side(),
            _ => other == meaning,
        };
        let stands = |heading: Heading| {
            heading.meaning.filter(|&meaning| heading.plain || !plain.iter().any(|&other| outranks(other, meaning)))
        };
        let mut ranked = Self { texts, headings, meanings: headings.iter().map(|it| it.and_then(stands)).collect() };
        if ranked.all(&SIDES).len() > 1
            && let Some(d) = (0..texts.len()).find(|&at| headings[at].is_some() && heading_words(&texts[at]) == ["d"])
        {
            ranked.meanings[d] = Some(Meaning::Depth);
        }
        ranked
    }

    /// The columns that have one of these meanings, in the order of the meanings.
    fn all(&self, wanted: &[Meaning]) -> Vec<usize> {
        let having = |meaning: Meaning| (0..self.texts.len()).filter(move |&at| self.meanings[at] == Some(meaning));
        wanted.iter().copied().flat_map(having).collect()
    }

    /// The column that has one of these meanings. Two such columns are refused, as either could be the `what`.
    fn only(&self, wanted: &[Meaning], what: &str) -> Result<Option<usize>> {
        match self.all(wanted)[..] {
            [first, second, ..] => {
                let [first, second] = [first, second].map(|column| Error::quote(&self.texts[column]));
                Err(Error::new(format!("both {first} and {second} could be the {what}; rename or remove one")))
            }
            ref found => Ok(found.first().copied()),
        }
    }

    fn is_rising(&self, column: usize) -> bool {
        self.headings[column].is_some_and(|heading| heading.rising)
    }

    /// The column of the size, or those of the sides. The problem decides where there are both.
    fn sides(&self, context: &Context) -> Result<Vec<usize>> {
        use Meaning::{Depth, Exact, Height, Length, Measure, Size, Width, X, Y, Z};
        self.only(&[Width], "width")?;
        self.only(&[Height], "height")?;
        if !context.fixed {
            self.only(&[Length], "length")?;
        }
        let has = |meaning: Meaning| self.meanings.contains(&Some(meaning));
        let named = self.all(&if context.fixed { [Width, Height, Length, Depth] } else { SIDES });
        let (is_named, rectangles) = (named.len() > 1, context.problem == Problem::Rectangles);
        let several = if is_named { named } else { self.all(&[X, Y, Z]) };
        let weighed = context.problem == Problem::Line && has(Measure);
        let size = match several.len() > 1 {
            _ if has(Exact) => self.all(&[Exact]).first().copied(),
            true if is_named && rectangles => return Ok(several),
            _ if has(Size) => self.only(&[Size], "size")?,
            true if weighed => self.only(&[Measure], "size")?,
            true => return Ok(several),
            // An x that is no id rivals a weight: PackingSolver's files have both, and their size is the x.
            false if has(Measure) && !context.fixed && self.all(&[X]).iter().any(|&x| !self.is_rising(x)) => {
                self.only(&[X, Measure], "size")?
            }
            false => self.only(&[Measure, Length, Width, Height], "size")?.or(self.all(&[X]).first().copied()),
        };
        size.map(|column| vec![column]).ok_or_else(|| {
            let present = self.texts.iter().zip(self.headings).filter(|(_, heading)| heading.is_some());
            let texts = quote_all(&present.map(|(text, _)| text.as_str()).collect::<Vec<_>>());
            Error::new(format!(
                "none of {texts} names a size; call one size, weight, length or side, or two width and height"
            ))
        })
    }

    fn count(&self) -> Result<Option<usize>> {
        for meaning in [Meaning::Count, Meaning::Tally, Meaning::Number] {
            match self.only(&[meaning], "count")? {
                Some(column) if meaning == Meaning::Number && self.is_rising(column) => {
                    let heading = Error::quote(&self.texts[column]);
                    return Err(Error::new(format!("{heading} could hold counts or ids; call it count or id")));
                }
                Some(column) => return Ok(Some(column)),
                None => {}
            }
        }
        Ok(None)
    }
}
