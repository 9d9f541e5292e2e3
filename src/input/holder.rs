//! An object that holds items: which of its keys give them, and which give their bin.

use std::borrow::Cow;

use super::arrays::{cell_of, grid_of, read_members};
use super::benchmark::check_totals;
use super::collect::instance_name;
use super::context::Context;
use super::grid::{Grid, counts_up};
use super::headings::{BinFact, Meaning, among, bin_of, heading_unit, names_bins, names_items};
use super::instance::Instance;
use super::json::{Json, Kind, Object};
use super::quoting::quote_all;
use super::size::{self, is_numeric};
use super::table::read_table;
use super::units::Bin;
use crate::model::{Error, Problem, Result};

/// How deep instances may lie in objects, as in `{"set": {"first": {"items": […]}}}`.
const MAX_DEPTH: usize = 3;

/// A key, and the place of its value.
type Member<'a> = (Cow<'a, str>, Json<'a>);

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
            let (cell, is_stock) = (cell_of(*value)?, is_bin && among(key, "stock"));
            if !cell.is_empty() && !is_stock && (is_numeric(&cell) || Meaning::plain(key).is_some()) {
                values.push((meaning, &**key, cell));
            }
        }
    }
    let facts: Vec<_> =
        values.iter().map(|(meaning, label, value)| BinFact { meaning: *meaning, label, value }).collect();
    let bin = bin_of(&facts).map_err(|error| error.at("capacity"))?;
    Ok(bin.map(|(bin, used)| (bin, used.into_iter().map(|index| values[index].1).collect())))
}

/// A bin that is an object or a pair.
fn read_bin(mut value: Json<'_>, context: &mut Context) -> Result<Bin> {
    if value.kind() != Kind::Object {
        return size::bin(&cell_of(value)?);
    }
    let members = value.object()?.0;
    let unclear = || Error::new("it gives no size; give it a capacity, or a width and a height");
    let (bin, used) = bin_in(&members, true)?.ok_or_else(unclear)?;
    report_unused(&members, &used, context);
    Ok(bin)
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

/// A list, with its key.
struct List<'a> {
    key: Cow<'a, str>,
    members: Vec<Json<'a>>,
}

impl List<'_> {
    fn is_side(&self) -> bool {
        Meaning::of(&self.key).is_some_and(Meaning::is_side)
    }

    fn is_count(&self) -> bool {
        matches!(Meaning::of(&self.key), Some(Meaning::Count | Meaning::Tally))
    }

    /// Whether its key says that it holds items or their sizes.
    fn is_named(&self) -> bool {
        self.is_side() || names_items(&self.key)
    }

    fn holds_objects(&self) -> bool {
        self.members.first().is_some_and(|first| first.kind() == Kind::Object)
    }

    /// The list that is likeliest to be the items has the lowest rank.
    fn rank(&self) -> u8 {
        match (self.is_named(), self.holds_objects()) {
            (true, true) => 0,
            (true, false) if self.is_side() => 1,
            (true, false) => 2,
            (false, true) => 3,
            (false, false) if !self.is_count() => 4,
            (false, false) => 5,
        }
    }
}

/// The grid of one list, or of lists of equal length as its columns.
fn grid_of_lists(lists: Vec<List<'_>>, context: &mut Context) -> Result<Grid> {
    let main = &lists[0];
    let is_other = matches!(Meaning::of(&main.key), Some(Meaning::Count | Meaning::Id | Meaning::Name));
    if lists.len() == 1 && (main.is_named() || !is_other) {
        let mut grid = grid_of(main.members.iter().map(|member| (None, *member)), &context.progress)?;
        // The key may give a unit, as `lengths_mm` does.
        if let (Some(unit), [only]) = (heading_unit(&main.key), &mut grid.headings[..]) {
            only.extend([" (", unit.name(), ")"]);
        }
        return Ok(grid);
    }
    let mut columns: Vec<&List<'_>> = lists.iter().collect();
    columns.sort_by_key(|list| list.members.first().map(|first| first.at));
    let is_size = |list: &List<'_>| list.key == main.key && list.is_named() && !list.is_side();
    let mut grid = Grid::default();
    grid.headings =
        columns.iter().map(|list| if is_size(list) { "size".into() } else { list.key.to_string() }).collect();
    for index in 0..main.members.len() {
        let cells = columns.iter().map(|list| cell_of(list.members[index])).collect::<Result<Vec<_>>>()?;
        grid.push(index + 1, &cells, false)?;
    }
    // Beside `weights`, `items` are their names or their numbers, unless they too could be sizes.
    let items =
        grid.headings.iter().position(|key| among(key, "items")).map_or(Vec::new(), |column| grid.sample(column));
    if items.len() > 1 && items.iter().all(|cell| is_numeric(cell)) && !counts_up(&items) {
        return ask(grid, &format!("both “items” and {} could be the sizes", Error::quote(&main.key)), context);
    }
    Ok(grid)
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

    /// The key of a member that gives the bin as an object, or as a list of objects or pairs; and those.
    fn find_bins(&self) -> Option<(String, Vec<Json<'a>>)> {
        let has_other_list = self.of_kind(Kind::List).len() > 1;
        self.members.iter().find_map(|(key, value)| {
            let is_bin = matches!(Meaning::of_bin(key), Some(Meaning::Capacity | Meaning::Size));
            let bins = match value.kind() {
                Kind::Object if is_bin => vec![*value],
                Kind::List if has_other_list && (is_bin || names_bins(key)) => value.list().ok()?,
                _ => return None,
            };
            (bins.first()?.kind() != Kind::Scalar).then(|| (key.to_string(), bins))
        })
    }

    /// Takes out the members that give the bin. Several bins must be alike, unless the capacity is given.
    fn take_bin(&mut self, context: &mut Context) -> Result<()> {
        let Some((key, bins)) = self.find_bins() else {
            // Among names such as `tent` and `c`, only a plain capacity is the bin.
            let (mut members, are_names) = (self.members.clone(), is_flat(&self.members));
            members.retain(|(key, _)| !are_names || Meaning::plain(key) == Some(Meaning::Capacity));
            if let Some((bin, used)) = bin_in(&members, false)? {
                self.bin = Some(bin);
                self.remove(&used);
            }
            return Ok(());
        };
        let at_key = |error: Error| error.at(Error::quote(&key));
        let first = read_bin(bins[0], context).map_err(at_key)?;
        for &other in &bins[1..] {
            let other = read_bin(other, context).map_err(at_key)?;
            if other != first && context.given.is_none() {
                let sizes = format!("{} and {}", first.capacity, other.capacity);
                return Err(at_key(Error::new(format!("the bins differ, as {sizes} do; give the capacity"))));
            } else if other != first {
                context.warn("the file's other bins are passed over".into());
            }
        }
        self.bin = Some(first);
        self.remove(&[key]);
        Ok(())
    }

    /// Takes out the members that give the items: lists, or else objects, or else everything as names with sizes.
    fn take_held(&mut self, context: &mut Context) -> Result<Held<'a>> {
        let mut objects = Vec::new();
        for (key, mut value) in self.of_kind(Kind::Object) {
            objects.push((key, value.object()?));
        }
        objects.retain(|(_, object)| !object.0.is_empty());
        let object_is_named = objects.iter().any(|(key, _)| names_items(key));
        if self.of_kind(Kind::List).iter().any(|(key, _)| names_items(key) || !object_is_named) {
            let mut lists = self.take_lists()?;
            return match lists[0].members.first().is_some_and(is_holder) {
                true => unnamed(lists.remove(0).members).map(Held::Instances),
                false => grid_of_lists(lists, context).map(Held::Items),
            };
        }
        if objects.iter().all(|(_, object)| is_one_item(object)) {
            return self.take_named(context).map(Held::Items);
        }
        // Beside other objects, a flat one describes them, and is no list of named items.
        if objects.len() > 1 {
            objects.retain(|(key, object)| names_items(key) || !is_flat(&object.0));
        }
        self.remove(&objects.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>());
        Ok(Held::Instances(objects))
    }

    /// Takes out the list of the items, which comes first, and the lists that are further columns beside it.
    fn take_lists(&mut self) -> Result<Vec<List<'a>>> {
        let mut lists = Vec::new();
        for (key, value) in self.of_kind(Kind::List) {
            lists.push(List { key, members: value.list()? });
        }
        let main = lists.remove((0..lists.len()).min_by_key(|&index| lists[index].rank()).unwrap_or(0));
        lists.retain(|_| !main.holds_objects());
        let matters = |other: &List<'_>| !main.is_named() || other.is_side() || other.is_count();
        if let Some(other) = lists.iter().find(|other| other.members.len() != main.members.len() && matters(other)) {
            return Err(Error::new(format!(
                "the arrays {} differ in length; give one array called items, or arrays of equal length",
                quote_all(&[&main.key, &other.key])
            )));
        }
        lists.retain(|other| other.members.len() == main.members.len());
        lists.insert(0, main);
        self.remove(&lists.iter().map(|list| list.key.clone()).collect::<Vec<_>>());
        Ok(lists)
    }

    /// The grid of an object whose keys are the items' names.
    fn take_named(&mut self, context: &mut Context) -> Result<Grid> {
        let members = std::mem::take(&mut self.members);
        let mut grid = grid_of(members.into_iter().map(|(key, value)| (Some(key), value)), &context.progress)?;
        let names = grid.sample(0);
        if names.is_empty()
            || counts_up(&names)
            || !names.iter().all(|name| is_numeric(name))
            || grid.headings.len() > 2
        {
            return Ok(grid);
        }
        grid.headings.fill(String::new());
        ask(grid, "the keys could be names, or sizes with their counts", context)
    }
}

/// Refuses a grid that could be read in two ways, unless the roles of its columns are chosen.
fn ask(grid: Grid, doubt: &str, context: &mut Context) -> Result<Grid> {
    if !context.choices.columns.is_empty() {
        return Ok(grid);
    }
    Err(context.ask(grid, false, Error::new(format!("{doubt}; say what each column holds"))))
}

/// Whether an object is one item: it holds no list of items, and most of its numbers have known keys.
pub fn is_one_item(object: &Object<'_>) -> bool {
    let is_side = |key: &str| Meaning::of(key).is_some_and(Meaning::is_side);
    let holds_items =
        |(key, value): &Member<'_>| value.kind() == Kind::List || (value.kind() == Kind::Object && names_items(key));
    let known = object.0.iter().filter(|(key, _)| Meaning::of(key).is_some()).count();
    let worded =
        object.0.iter().any(|(key, value)| !is_side(key) && cell_of(*value).is_ok_and(|cell| !is_numeric(&cell)));
    object.0.iter().any(|(key, value)| is_side(key) && value.kind() == Kind::Scalar)
        && !object.0.iter().any(holds_items)
        && (worded || 2 * known >= object.0.len())
}

/// Whether a value is an object with a list of items or of sizes, and so an instance.
fn is_holder(value: &Json<'_>) -> bool {
    let is_list =
        |(key, value): &Member<'_>| names_items(key) && key.ends_with(['s', 'S']) && value.kind() == Kind::List;
    value.kind() == Kind::Object && { *value }.object().is_ok_and(|object| object.0.iter().any(is_list))
}

/// Objects that stand in a list, and so have no keys.
fn unnamed(values: Vec<Json<'_>>) -> Result<Vec<(Cow<'_, str>, Object<'_>)>> {
    check_totals(values.len() - 1, 0)?;
    values.into_iter().map(|mut value| Ok(("".into(), value.object()?))).collect()
}

fn is_flat(members: &[Member<'_>]) -> bool {
    members.iter().all(|(_, value)| value.kind() == Kind::Scalar)
}

/// What a holder holds.
enum Held<'a> {
    Items(Grid),
    /// Objects that each hold an instance or several, with their keys.
    Instances(Vec<(Cow<'a, str>, Object<'a>)>),
}

/// Reads an object that is not itself an item. `bin` is one that an object round it gives.
pub fn read_holder(object: Object<'_>, bin: Option<Bin>, depth: usize, context: &mut Context) -> Result<Vec<Instance>> {
    let text = |key: &str| object.text(key).ok().flatten();
    let problem = text("problem").and_then(|id| Problem::from_id(&id).ok());
    let (name, dimension) = (instance_name(&text("name").unwrap_or_default()), text("d"));
    if depth > MAX_DEPTH {
        let keys = object.quoted_keys();
        return Err(Error::new(format!("the items should be in an array called items; the keys here are {keys}")));
    }
    let mut holder = Holder { members: object.0, bin };
    holder.take_bin(context)?;
    let held = holder.take_held(context)?;
    report_unused(&holder.members, if problem == Some(Problem::Cubes) { &["d"] } else { &[] }, context);
    let grid = match held {
        Held::Items(grid) => grid,
        Held::Instances(objects) => return read_instances(objects, holder.bin, depth, context),
    };
    let asked = context.problem;
    context.problem = problem.unwrap_or(asked);
    let read = read_table(grid, holder.bin, context);
    context.problem = asked;
    let mut instance = read?;
    instance.problem = problem;
    instance.dimension = dimension.map(String::from).or(instance.dimension);
    instance.name = name;
    Ok(vec![instance])
}

/// Reads objects that each hold an instance, or several. An instance with no name of its own takes its key.
fn read_instances(
    objects: Vec<(Cow<'_, str>, Object<'_>)>,
    bin: Option<Bin>,
    depth: usize,
    context: &mut Context,
) -> Result<Vec<Instance>> {
    let (mut instances, mut total) = (Vec::new(), 0);
    for (key, object) in objects {
        let place = if key.is_empty() { format!("instance {}", instances.len() + 1) } else { Error::quote(&key) };
        for mut instance in read_holder(object, bin.clone(), depth + 1, context).map_err(|error| error.at(&place))? {
            total += instance.items.len();
            check_totals(instances.len(), total).map_err(|error| error.at(&place))?;
            if instance.name.is_empty() {
                instance.name = instance_name(&key);
            }
            instances.push(instance);
        }
    }
    Ok(instances)
}

/// Reads values that stand in an array, or one after another: items, or objects that each hold an instance.
pub fn read_values(values: Vec<Json<'_>>, context: &mut Context) -> Result<Vec<Instance>> {
    if values.first().is_some_and(is_holder) {
        return read_instances(unnamed(values)?, None, 0, context);
    }
    Ok(vec![read_members(values, None, context)?])
}
