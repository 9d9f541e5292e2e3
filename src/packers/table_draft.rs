//! Changes that a person makes to a table for the line: a cut added or taken out, and a red share set.
//!
//! All else follows: a new type packs as many to a bin as fit, and a cut above 1/2 makes a red space of what it leaves.

use super::TypeTable;
use super::table_file::Limits;
use crate::model::{Class, Error, RedRule, Result};
use crate::number::Num;

impl TypeTable {
    /// The least red space that holds an item of the class, if some blue items leave one.
    fn least_space_for(&self, class: &Class) -> Option<usize> {
        let is_left = |space: usize| self.classes.iter().any(|host| host.leaves >= space);
        self.red_spaces.iter().position(|space| *space >= class.up_to).filter(|&space| is_left(space))
    }

    /// Whether a row has red items, or could have.
    pub fn can_be_red(&self, row: usize) -> bool {
        let class = &self.classes[row];
        class.red.is_some() || (class.per_bin > Some(1) && self.least_space_for(class).is_some())
    }

    /// Makes a red space of this size, unless there is one.
    fn add_space(&mut self, size: Num) {
        let Err(at) = self.red_spaces.binary_search(&size) else { return };
        self.red_spaces.insert(at, size);
        for class in &mut self.classes {
            class.leaves += usize::from(class.leaves >= at);
            class.red.iter_mut().for_each(|red| red.needs += usize::from(red.needs >= at));
        }
    }

    /// Takes out each red space that no row leaves or needs.
    fn drop_unused_spaces(&mut self) {
        for at in (1..self.red_spaces.len()).rev() {
            let uses = |class: &Class| class.leaves == at || class.red.as_ref().is_some_and(|red| red.needs == at);
            if self.classes.iter().any(uses) {
                continue;
            }
            self.red_spaces.remove(at);
            for class in &mut self.classes {
                class.leaves -= usize::from(class.leaves > at);
                class.red.iter_mut().for_each(|red| red.needs -= usize::from(red.needs > at));
            }
        }
    }

    /// A type of these sizes, with no red items, that packs as many to a bin as fit.
    fn fitted(&self, above: Num, up_to: Num) -> Class {
        let fit = up_to.recip().floor();
        let gap = Num::ONE - &up_to * fit;
        let leaves = self.red_spaces.partition_point(|space| *space <= gap) - 1;
        Class { leaves, ..Class::new("", above, up_to, Some(fit as u64)) }
    }

    /// Splits the type that holds this size. A cut among the small items makes a type of those above it.
    pub fn with_cut(mut self, cut: &Num) -> Result<Self> {
        let (limits, row) = (Limits::OWN, Class::find(&self.classes, cut));
        let refuse = |cause: String| Err(Error::new(format!("{} {cause}", cut.brief())).at("the new cut"));
        if cut.has_epsilon() || cut.denominator_bits() >= 64 {
            return refuse("must be a plain number of at most 18 digits".into());
        }
        if *cut >= Num::ONE || cut * (limits.fit as i64) < Num::ONE {
            return refuse(format!("must be a share of the bin: below 1, and at least 1/{}", limits.fit));
        }
        if *cut == self.classes[row].up_to {
            return refuse("is a cut already".into());
        }
        if self.classes.len() > limits.rows {
            return refuse(format!("would pass the limit of {} types", limits.rows));
        }
        if cut * 2 > Num::ONE {
            self.add_space(Num::ONE - cut);
        }
        let old = self.classes[row].clone();
        if old.per_bin.is_none() {
            self.classes[row].up_to = cut.clone();
            self.classes.insert(row, self.fitted(cut.clone(), old.up_to));
            return Ok(self);
        }
        self.classes[row].above = cut.clone();
        self.classes.insert(row + 1, self.fitted(old.above, cut.clone()));
        Ok(self.with_share(row + 1, old.red.map_or(Num::ZERO, |red| red.share)))
    }

    /// Takes out the cut at a row's lower end. The row takes in the next; the last one becomes small items.
    pub fn without_cut(mut self, row: usize) -> Self {
        if row + 2 < self.classes.len() {
            self.classes[row].above = self.classes.remove(row + 1).above;
        } else if row > 0 {
            self.classes[row].up_to = self.classes.remove(row).up_to;
        }
        self.drop_unused_spaces();
        self
    }

    /// Turns this share of a row red. Its red items take the least red space that holds one, unless they have theirs.
    pub fn with_share(mut self, row: usize, share: Num) -> Self {
        let class = &self.classes[row];
        let fresh = || {
            let needs = self.least_space_for(class)?;
            Some(((&self.red_spaces[needs] / &class.up_to).floor() as u64, needs))
        };
        let room = class.red.as_ref().map(|red| (red.fit, red.needs)).or_else(fresh);
        self.classes[row].red = room.filter(|_| share.is_positive()).map(|(fit, needs)| RedRule { share, fit, needs });
        self
    }

    /// The text that [`Self::read`] reads. It goes into links, so it has no spaces and no zeros.
    pub fn to_json(&self) -> String {
        let row = |class: &Class| {
            let leaves = (class.leaves > 0).then(|| format!(r#","leaves":{}"#, class.leaves));
            let red = class
                .red
                .as_ref()
                .map(|RedRule { share, fit, needs }| format!(r#","red":"{share}","red_fit":{fit},"needs":{needs}"#));
            let rest: String = leaves.into_iter().chain(red).collect();
            Some(format!(r#"{{"above":"{}","blue_fit":{}{rest}}}"#, class.above, class.per_bin?))
        };
        let spaces: Vec<String> = self.red_spaces.iter().map(|space| format!("\"{space}\"")).collect();
        let rows: Vec<String> = self.classes.iter().filter_map(row).collect();
        format!(r#"{{"red_spaces":[{}],"types":[{}]}}"#, spaces.join(","), rows.join(","))
    }
}
