//! Items in JSON, or in a program's lists: which array holds them, and which key gives their bin.

use std::borrow::Cow;
use std::collections::HashMap;

use super::bare::Found;
use super::collect::clean_name;
use super::columns::counts_up;
use super::context::{Context, Shown, quote_all};
use super::grid::{ABSENT, Grid};
use super::headings::{BinFact, Meaning, among, bin_of, names_bins, names_items};
use super::json::{Json, Kind, Object};
use super::lines::Lines;
use super::preamble::{MAX_TITLES, is_title};
use super::reading::{Document, Instance, Reading};
use super::saved;
use super::size::is_numeric;
use super::table::read_table;
use super::units::Bin;
use crate::model::{Error, Problem, Progress, Result};

/// The `format` of a run's JSON export.
pub const RUN_FORMAT: &str = "packlab-run";
const LESSON_FORMAT: &str = "packlab-lesson";
/// How deep instances may lie in objects, as in `{"set": {"first": {"items": […]}}}`.
const MAX_DEPTH: usize = 3;
/// The most columns that the keys of an array's objects may make.
const MAX_COLUMNS: usize = 1_000;

/// A key, and the place of its value.
type Member<'a> = (Cow<'a, str>, Json<'a>);

/// A value as a cell: `[0.3, 0.4]` is `0.3x0.4`. Anything deeper is shown by its start.
fn cell_of(mut value: Json<'_>) -> Result<Cow<'_, str>> {
    let members = match value.kind() {
        Kind::Scalar => return Ok(value.scalar()?.unwrap_or_default()),
        Kind::List => value.list()?,
        Kind::Object => vec![value],
    };
    if members.len() > 10 || members.iter().any(|member| member.kind() != Kind::Scalar) {
        let mut end = value;
        end.skip()?;
        let has_number = value.text[value.at..end.at].contains(|c: char| c.is_ascii_digit());
        return Ok(if has_number { "[0…9]" } else { "[…]" }.into());
    }
    Ok(members.into_iter().map(cell_of).collect::<Result<Vec<_>>>()?.join("x").into())
}

/// The cells of one member of an array, each with its heading.
fn cells_of(mut member: Json<'_>) -> Result<Vec<(Cow<'_, str>, Cow<'_, str>)>> {
    let cells: Vec<Cow<'_, str>> = match member.kind() {
        Kind::Object => return member.object()?.0.into_iter().map(|(key, value)| Ok((key, cell_of(value)?))).collect(),
        Kind::Scalar => vec![cell_of(member)?],
        Kind::List => member.list()?.into_iter().map(cell_of).collect::<Result<_>>()?,
    };
    let is_word = |cell: &Cow<'_, str>| cell.starts_with(char::is_alphabetic) && super::size::entry(cell).is_err();
    let headings: &[&str] = match &cells[..] {
        [] => return Ok(vec![("size".into(), "".into())]),
        [_] => &["size"],
        [name, _] if is_word(name) => &["name", "size"],
        [_, name] if is_word(name) => &["size", "name"],
        [_, _] | [_, _, _] if !cells.iter().any(is_word) => &["width", "height", "depth"],
        [first, ..] if cells.len() <= 10 && cells.iter().all(|side| side == first) => {
            return Ok(vec![("size".into(), cells.join("x").into())]);
        }
        _ => &[],
    };
    let heading =
        |index: usize| headings.get(index).map_or_else(|| format!("column {}", index + 1).into(), |&it| it.into());
    Ok(cells.into_iter().enumerate().map(|(index, cell)| (heading(index), cell)).collect())
}

/// A grid with a row for each member, and a column for each key. A member may come with a name.
fn grid_of<'a>(members: impl Iterator<Item = (Option<Cow<'a, str>>, Json<'a>)>, progress: &Progress) -> Result<Grid> {
    let (mut grid, mut columns, mut row) = (Grid::default(), HashMap::new(), Vec::new());
    for (place, (name, member)) in (1..).zip(members) {
        let mut cells = cells_of(member)?;
        if let Some(name) = name.filter(|_| cells.iter().all(|(heading, _)| heading != "name")) {
            cells.insert(0, ("name".into(), name));
        }
        row.clear();
        for (heading, cell) in cells {
            // As a rule the keys come in the same order each time.
            let column = match grid.headings.get(row.len()) {
                Some(expected) if *expected == heading => row.len(),
                _ => *columns.entry(heading).or_insert_with_key(|heading: &Cow<'a, str>| {
                    grid.headings.push(heading.to_string());
                    grid.headings.len() - 1
                }),
            };
            if column == MAX_COLUMNS {
                return Err(member.refuse(format!("the items have more than {MAX_COLUMNS} keys or numbers each")));
            }
            row.resize(row.len().max(column + 1), Cow::Borrowed(ABSENT));
            row[column] = cell;
        }
        grid.push(place, &row, false)?;
        if place.is_multiple_of(1024) {
            progress.set(member.at, 2 * member.text.len());
        }
    }
    Ok(grid)
}

fn read_members(members: Vec<Json<'_>>, bin: Option<Bin>, context: &mut Context) -> Result<Instance> {
    let grid = grid_of(members.into_iter().map(|member| (None, member)), &context.progress)?;
    read_table(grid, bin, context)
}

/// The items of a saved file, whose meaning is fixed.
pub fn read_saved_items(array: Json<'_>, problem: Problem, progress: &Progress) -> Result<Instance> {
    let mut context = Context::new(problem, progress);
    context.fixed = true;
    read_members(array.list()?, None, &mut context)
}

/// The bin that an object's keys give, and those keys. In the bin's own object, a bare `size` or `length` counts too.
fn bin_in<'o>(members: &'o [Member<'_>], is_bin: bool) -> Result<Option<(Bin, Vec<&'o str>)>> {
    let mut values = Vec::new();
    for (key, value) in members {
        // Beside the items, a bare `size` or `length` may be their number.
        let is_clear = |side: &Meaning| side.is_side() && (is_bin || matches!(side, Meaning::Width | Meaning::Height));
        let meaning = Meaning::of_bin(key).or(Meaning::plain(key).filter(is_clear));
        let may_be_list = matches!(meaning, Some(Meaning::Capacity | Meaning::Size));
        if let Some(meaning) = meaning.filter(|_| value.kind() == Kind::Scalar || may_be_list) {
            // In a bin's own object, `stock` is how many such bins there are.
            let cell = cell_of(*value)?;
            if !cell.is_empty()
                && !(is_bin && among(key, "stock"))
                && (is_numeric(&cell) || Meaning::plain(key).is_some())
            {
                values.push((meaning, &**key, cell));
            }
        }
    }
    let facts: Vec<_> =
        values.iter().map(|(meaning, label, value)| BinFact { meaning: *meaning, label, value }).collect();
    let bin = bin_of(&facts).map_err(|error| error.at("capacity"))?;
    Ok(bin.map(|(bin, used)| (bin, used.into_iter().map(|index| values[index].1).collect())))
}

/// Tells of the keys that hold numbers and are not `used`, as they may have been meant for the bin.
fn report_unused(members: &[Member<'_>], used: &[&str], context: &mut Context) {
    let has_number = |value: Json<'_>| {
        cell_of(value).is_ok_and(|cell| cell.trim_start_matches(['[', '-']).starts_with(char::is_numeric))
    };
    let unused = members.iter().filter(|(key, value)| !used.contains(&&**key) && has_number(*value));
    let (labels, others): (Vec<&str>, Vec<&str>) =
        unused.map(|(key, _)| &**key).partition(|key| among(key, "id name version"));
    if !labels.is_empty() {
        context.mention(format!("no use is made of {}", quote_all(&labels)));
    }
    if !others.is_empty() {
        context.warn(format!("no use is made of {}", quote_all(&others)));
    }
}

/// An object that holds items, and perhaps their bin; or one that holds such objects.
struct Holder<'a> {
    /// The members that have not been used yet.
    members: Vec<Member<'a>>,
    bin: Option<Bin>,
}

impl<'a> Holder<'a> {
    fn of_kind(&self, kind: Kind) -> Vec<Member<'a>> {
        self.members.iter().filter(|(_, value)| value.kind() == kind).cloned().collect()
    }

    fn remove(&mut self, used: &[impl AsRef<str>]) {
        self.members.retain(|(key, _)| used.iter().all(|used| used.as_ref() != key));
    }

    /// Takes out the members that give the bin: an object, a list of objects that are all alike, or plain keys.
    fn take_bin(&mut self, context: &mut Context) -> Result<()> {
        let others = self.of_kind(Kind::List).len() > 1;
        let objects_in = |(key, value): &Member<'a>| {
            let is_bin = matches!(Meaning::of_bin(key), Some(Meaning::Capacity | Meaning::Size));
            let objects = match value.kind() {
                Kind::Object if is_bin => vec![*value],
                Kind::List if others && (is_bin || names_bins(key)) => value.list().ok()?,
                _ => return None,
            };
            Some((key.to_string(), objects))
                .filter(|(_, objects)| objects.first().is_some_and(|it| it.kind() == Kind::Object))
        };
        let Some((key, objects)) = self.members.iter().find_map(objects_in) else {
            if let Some((bin, used)) = bin_in(&self.members.clone(), false)? {
                self.bin = Some(bin);
                self.remove(&used);
            }
            return Ok(());
        };
        let refuse = |cause: &str| Error::new(cause).at(Error::quote(&key));
        for (index, mut object) in objects.into_iter().enumerate() {
            let members = object.object()?.0;
            let unclear = || refuse("it gives no size; give it a capacity, or a width and a height");
            let (bin, used) = bin_in(&members, true)?.ok_or_else(unclear)?;
            report_unused(&members, &used, context);
            match &self.bin {
                Some(first) if index > 0 && *first != bin && context.given.is_none() => {
                    let sizes = format!("{} and {}", first.capacity, bin.capacity);
                    return Err(refuse(&format!(
                        "the bins differ, as {sizes} do; all must be alike, so give the capacity"
                    )));
                }
                Some(first) if index > 0 && *first != bin => {
                    context.warn("the file's other bins are passed over".into())
                }
                _ => self.bin = Some(bin),
            }
        }
        self.remove(&[key]);
        Ok(())
    }

    /// The grid of the items, from one list, or from lists of equal length as its columns.
    fn take_lists(&mut self, context: &mut Context) -> Result<Grid> {
        let mut lists = Vec::new();
        for (key, value) in self.of_kind(Kind::List) {
            lists.push((key, value.list()?));
        }
        let is_side = |key: &str| Meaning::of(key).is_some_and(Meaning::is_side);
        let is_count = |key: &str| matches!(Meaning::of(key), Some(Meaning::Count | Meaning::Tally));
        let holds_objects = |members: &[Json<'_>]| members.first().is_some_and(|first| first.kind() == Kind::Object);
        let rank = |(key, members): &(Cow<'_, str>, Vec<Json<'_>>)| {
            (
                !(holds_objects(members) && names_items(key)),
                !is_side(key),
                !names_items(key),
                is_count(key),
                !holds_objects(members),
            )
        };
        let main = (0..lists.len()).min_by_key(|&index| rank(&lists[index])).unwrap_or(0);
        let (main_key, length) = (lists[main].0.clone(), lists[main].1.len());
        let is_named = is_side(&main_key) || names_items(&main_key);
        let matters = |key: &str| !is_named || is_side(key) || is_count(key);
        if holds_objects(&lists[main].1) {
            lists.retain(|(key, _)| *key == main_key);
        } else if let Some((key, other)) = lists.iter().find(|(key, other)| other.len() != length && matters(key)) {
            let (keys, lengths) = (quote_all(&[&main_key, key]), format!("{length} and {}", other.len()));
            return Err(Error::new(format!(
                "the arrays {keys} have {lengths} members; list the items in one array called items, or in arrays of equal length"
            )));
        }
        lists.retain(|(_, other)| other.len() == length);
        self.remove(&lists.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>());
        if lists.len() == 1
            && (is_named || !matches!(Meaning::of(&main_key), Some(Meaning::Count | Meaning::Id | Meaning::Name)))
        {
            let mut grid = grid_of(lists.remove(0).1.into_iter().map(|member| (None, member)), &context.progress)?;
            // The key may give a unit, as `lengths_mm` does.
            if let (Some(unit), [only]) = (super::headings::heading_unit(&main_key), &mut grid.headings[..]) {
                only.extend([" (", unit.name(), ")"]);
            }
            return Ok(grid);
        }
        let mut grid = Grid::default();
        let heading = |key: &Cow<'_, str>| {
            if *key == main_key && is_named && !is_side(key) { "size".into() } else { key.to_string() }
        };
        grid.headings = lists.iter().map(|(key, _)| heading(key)).collect();
        for index in 0..length {
            let cells = lists.iter().map(|(_, members)| cell_of(members[index])).collect::<Result<Vec<_>>>()?;
            grid.push(index + 1, &cells, false)?;
        }
        // Beside `weights`, `items` are their names or their numbers, unless they too could be sizes.
        if let Some(column) = grid.headings.iter().position(|key| key.eq_ignore_ascii_case("items"))
            && let cells = grid.sample(column)
            && cells.len() > 1
            && cells.iter().all(|cell| is_numeric(cell))
            && !counts_up(&cells)
        {
            return ask(grid, &format!("both “items” and {} could be the sizes", Error::quote(&main_key)), context);
        }
        Ok(grid)
    }

    /// The grid of an object whose keys are the items' names.
    fn take_named(&mut self, context: &mut Context) -> Result<Grid> {
        let members = std::mem::take(&mut self.members);
        let grid = grid_of(members.into_iter().map(|(key, value)| (Some(key), value)), &context.progress)?;
        let names = grid.sample(0);
        match names.iter().all(|name| is_numeric(name)) && !counts_up(&names) && !names.is_empty() {
            true => ask(grid, "the keys could be names, or sizes with their counts", context),
            false => Ok(grid),
        }
    }
}

/// Refuses a grid that could be read in two ways, unless the roles of its columns are chosen.
fn ask(grid: Grid, doubt: &str, context: &mut Context) -> Result<Grid> {
    if !context.choices.columns.is_empty() {
        return Ok(grid);
    }
    context.shown = Some(Shown { suggestion: super::columns::suggest(&grid, false), grid, ..Shown::default() });
    Err(Error::new(format!("{doubt}; say what each column holds")))
}

/// Whether an object is one item: it holds no list of items, and most of its numbers have known keys.
fn is_one_item(object: &Object<'_>) -> bool {
    let is_side = |key: &str| Meaning::of(key).is_some_and(Meaning::is_side);
    let known = object.0.iter().filter(|(key, _)| Meaning::of(key).is_some()).count();
    let worded =
        object.0.iter().any(|(key, value)| !is_side(key) && cell_of(*value).is_ok_and(|cell| !is_numeric(&cell)));
    object.0.iter().any(|(key, value)| is_side(key) && value.kind() == Kind::Scalar)
        && object.0.iter().all(|(_, value)| value.kind() != Kind::List)
        && (worded || 2 * known >= object.0.len())
}

/// Reads an object that is not itself an item. `bin` is one that an object round it gives.
fn read_holder(object: Object<'_>, bin: Option<Bin>, depth: usize, context: &mut Context) -> Result<Vec<Instance>> {
    let text = |key: &str| object.text(key).ok().flatten();
    let problem = text("problem").and_then(|id| Problem::from_id(&id).ok());
    let (name, dimension, keys) = (text("name").and_then(|name| clean_name(&name)), text("d"), object.quoted_keys());
    let mut holder = Holder { members: object.0, bin };
    let is_name_of_item = holder.members.iter().all(|(_, value)| value.kind() == Kind::Scalar);
    // Among names such as `tent` and `c`, only a plain capacity is the bin.
    let mut names = Vec::new();
    if is_name_of_item {
        (holder.members, names) =
            holder.members.into_iter().partition(|(key, _)| Meaning::plain(key) == Some(Meaning::Capacity));
    }
    holder.take_bin(context)?;
    holder.members.extend(names);
    let mut inner = Vec::new();
    for (key, mut value) in holder.of_kind(Kind::Object) {
        inner.push((key, value.object()?));
    }
    inner.retain(|(_, object)| !object.0.is_empty());
    let has_lists = holder
        .of_kind(Kind::List)
        .iter()
        .any(|(key, _)| inner.iter().all(|(key, _)| !names_items(key)) || names_items(key));
    let grid = if has_lists {
        holder.take_lists(context)?
    } else if inner.iter().all(|(_, object)| is_one_item(object)) {
        holder.take_named(context)?
    } else if depth < MAX_DEPTH {
        holder.remove(&inner.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>());
        report_unused(&holder.members, &[], context);
        return read_instances(inner.into_iter().map(|(key, object)| Ok((key, object))), holder.bin, depth, context);
    } else {
        return Err(Error::new(format!(
            "the JSON should list the items in one array called items; its keys are {keys}"
        )));
    };
    let asked = context.problem;
    context.problem = problem.unwrap_or(asked);
    let read = read_table(grid, holder.bin, context);
    context.problem = asked;
    let mut instance = read?;
    report_unused(&holder.members, if problem == Some(Problem::Cubes) { &["d"] } else { &[] }, context);
    instance.problem = problem;
    instance.dimension = dimension.map(String::from).or(instance.dimension);
    instance.name = name.as_deref().unwrap_or("").into();
    Ok(vec![instance])
}

/// Reads objects that each hold an instance, or several. An instance with no name of its own takes its key.
fn read_instances<'a>(
    objects: impl Iterator<Item = Result<(Cow<'a, str>, Object<'a>)>>,
    bin: Option<Bin>,
    depth: usize,
    context: &mut Context,
) -> Result<Vec<Instance>> {
    let (mut instances, mut total) = (Vec::new(), 0);
    for object in objects {
        let (key, object) = object?;
        let place = if key.is_empty() { format!("instance {}", instances.len() + 1) } else { Error::quote(&key) };
        // Beside other objects, one that holds only numbers describes them, and is no list of named items.
        if object.0.iter().all(|(_, value)| value.kind() == Kind::Scalar) && !names_items(&key) && !among(&key, "data")
        {
            context.warn(format!("no use is made of {place}"));
            continue;
        }
        for mut instance in read_holder(object, bin.clone(), depth + 1, context).map_err(|error| error.at(&place))? {
            total += instance.items.len();
            super::benchmark::check_totals(instances.len(), total).map_err(|error| error.at(&place))?;
            if instance.name.is_empty() {
                instance.name = clean_name(&key).as_deref().unwrap_or("").into();
            }
            instances.push(instance);
        }
    }
    Ok(instances)
}

/// Reads values that stand in an array, or one after another: items, or objects that each hold an instance.
fn read_values(values: Vec<Json<'_>>, context: &mut Context) -> Result<Vec<Instance>> {
    let holds_list = |mut value: Json<'_>| {
        let is_list =
            |(key, value): &Member<'_>| names_items(key) && key.ends_with(['s', 'S']) && value.kind() == Kind::List;
        value.kind() == Kind::Object && value.object().is_ok_and(|object| object.0.iter().any(is_list))
    };
    if values.first().copied().is_some_and(holds_list) {
        return read_instances(values.into_iter().map(|mut value| Ok(("".into(), value.object()?))), None, 0, context);
    }
    Ok(vec![read_members(values, None, context)?])
}

/// Whether a list or an object of data starts here, and not words in brackets.
fn opens_data(mut value: Json<'_>) -> bool {
    let opening = value.peek();
    let inside = value.rest().trim_start_matches(['(', '[', '⟨']).trim_start();
    let is_worded =
        matches!(opening, Some('(' | '[')) && inside.starts_with(char::is_alphabetic) && !inside.starts_with("np.");
    value.kind() != Kind::Scalar && !is_worded
}

/// Where the data starts, if the text is JSON or a program: at a bracket, or at the top if a list is assigned.
pub fn find_literal(text: &str, end: usize) -> Option<Json<'_>> {
    let mut top = Json { text, at: 0 };
    let opening = top.peek()?;
    let is_closed = text.trim_end_matches([';', ',', '.']).ends_with([']', '}', ')', '⟩']);
    if opening == '{' || (opening == '[' && (is_closed || opens_data(top))) {
        return Some(top);
    }
    for line in Lines::new(text).take(MAX_TITLES).take_while(|line| line.number < end) {
        let mut value = Json { text, at: line.offset };
        let is_assigned = value.assigned_name().is_some();
        if opens_data(value) && (is_assigned || is_closed) {
            return Some(top);
        } else if !is_assigned && !is_title(line.text) && !line.text.starts_with(char::is_alphabetic) {
            return None;
        }
    }
    None
}

/// The text's assignments as one object, and the values that stand alone. Other lines are titles, or lines of a program.
fn statements<'a>(mut json: Json<'a>, context: &mut Context) -> Result<(Object<'a>, Vec<Json<'a>>)> {
    let (mut assigned, mut alone, mut titles) = (Object::default(), Vec::new(), Vec::new());
    while let Some(next) = json.peek() {
        let (line, mut value) = (json.rest(), json);
        let name = value.assigned_name().filter(|_| !value.rest().starts_with('\n') || opens_data(value));
        let is_data = opens_data(value) || (name.is_none() && !next.is_alphabetic() && value.kind() != Kind::Scalar);
        let is_number = name.is_some() && value.peek().is_some_and(|c| c.is_numeric() || ".\"'".contains(c));
        if is_data || is_number {
            match name {
                Some(name) => assigned.insert(name.into(), value)?,
                None => alone.push(value),
            }
            json = value;
            json.skip()?;
            crate::model::Items::check_count(alone.len() as u128).map_err(|error| json.refuse(error.cause()))?;
            while json.eat(';') || json.eat(',') || json.eat('.') {}
            continue;
        }
        let line = line.lines().next().unwrap_or("");
        let starts_line =
            json.text[..json.at].trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|c| c == '\n');
        let is_above = alone.is_empty() && assigned.0.is_empty();
        if !(starts_line && alone.is_empty() && (next.is_alphabetic() || (is_above && is_title(line)))) {
            return Err(json.expected("nothing more"));
        }
        titles.extend(
            Some(line).filter(|line| line.contains(char::is_numeric) || (is_above && !line.starts_with("import"))),
        );
        json.at += line.len();
    }
    if !titles.is_empty() {
        context.warn(format!("{} passed over", super::context::subject(&titles)));
    }
    Ok((assigned, alone))
}

/// Reads JSON, JSON Lines, or the lines of a program.
pub fn read_literal(start: Json<'_>, context: &mut Context) -> Result<Document> {
    let (mut object, mut values) = statements(start, context)?;
    let mut layout = if object.0.is_empty() && { start }.peek().is_some_and(|c| !"(⟨".contains(c)) {
        "JSON"
    } else {
        "a program's list"
    };
    if let [only] = values[..]
        && !object.0.is_empty()
    {
        object.insert("items".into(), only)?;
        values.clear();
    }
    let instances = match values[..] {
        [] => read_holder(object, None, 0, context)?,
        [mut only] if only.kind() == Kind::Object => {
            let object = only.object()?;
            match object.text("format").ok().flatten().as_deref() {
                Some(LESSON_FORMAT) => return Ok(Document::Lesson(start.text.into())),
                Some(saved::FORMAT) => return saved::open(&object, &context.progress).map(Document::Setup),
                Some(RUN_FORMAT) => layout = saved::check_version(&object).map(|()| "a Packlab run")?,
                _ => {}
            }
            if is_one_item(&object) { read_values(values, context)? } else { read_holder(object, None, 0, context)? }
        }
        [only] => read_values(only.list()?, context)?,
        [first, ..] if object.0.is_empty() => {
            layout = if first.kind() == Kind::Object { "JSON Lines" } else { "a program's list" };
            read_values(values, context)?
        }
        [_, second, ..] => return Err(second.expected("nothing more")),
    };
    if layout == "a Packlab run" {
        // An export says where its items lie, which is no loss.
        (context.remarks, context.remarkable) = (Vec::new(), false);
    }
    let found: Found = (layout.into(), instances);
    Reading::of(&found.0, found.1, context).map(Document::Instances)
}
