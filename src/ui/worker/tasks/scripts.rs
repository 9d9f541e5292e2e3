//! Tasks that run a person's script.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::list_of;
use crate::catalog::Setup;
use crate::explore::WorstCase;
use crate::model::{Items, Result};
use crate::packers::own::Recording;
use crate::ui::worker::{Context, Portable, Task};

/// Packs a setup whose algorithm is a script, and gives the script's moves.
#[derive(Serialize, Deserialize)]
pub struct RunScript(pub Setup);

impl Portable for RunScript {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        list_of(&mut self.0)
    }
}

impl Portable for Recording {}

impl Task for RunScript {
    const NAME: &'static str = "script";
    type Output = Recording;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Recording> {
        let resolved = self.0.resolve()?;
        let packing = resolved.pack(&resolved.feed(&context.progress)?, &context.progress)?;
        Ok(Recording::of(&packing.run, &*packing.packer))
    }
}

#[derive(Serialize, Deserialize)]
pub struct FindWorstCase(pub Setup);

impl Portable for FindWorstCase {}
impl Portable for WorstCase {}

impl Task for FindWorstCase {
    const NAME: &'static str = "worst case";
    type Output = WorstCase;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<WorstCase> {
        WorstCase::find(&self.0.resolve()?, &context.progress)
    }
}
