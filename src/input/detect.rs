//! Recognises a file's layout by its content, and takes it through the stages of reading.

use super::bare::read_bare;
use super::choices::Choices;
use super::context::Context;
use super::decode::{Decoded, decode};
use super::grid::Grid;
use super::header::find_header;
use super::latex::without_latex;
use super::lines::{Lines, commented_number};
use super::link::{is_link, parse_link};
use super::literal::{is_literal, read_literal};
use super::notation::{drop_fence, drop_label, without_markers};
use super::preamble::Preamble;
use super::preview::Preview;
use super::quoting::quote_all;
use super::reading::{Document, Found, Reading};
use super::table::read_table;
use super::workbook::{Sheet, is_workbook};
use crate::model::{Error, Problem, Progress, Result};
use crate::number::Num;

/// What is to be read.
#[derive(Clone, Copy)]
pub enum Content<'a> {
    /// A file, or pasted text.
    Bytes(&'a [u8]),
    /// A sheet that has been taken out of its workbook already.
    Sheet(&'a Sheet),
}

/// Reads a file, or pasted text. `problem` settles what the text cannot, such as whether two columns are two sides.
pub fn read(bytes: &[u8], problem: Problem, progress: &Progress) -> Result<Document> {
    examine(Content::Bytes(bytes), problem, &Choices::default(), progress).1
}

/// Reads with a person's choices, and shows what was read or where it was refused.
pub fn examine(
    content: Content<'_>,
    problem: Problem,
    choices: &Choices,
    progress: &Progress,
) -> (Preview, Result<Document>) {
    let (mut context, mut preview, mut text) = (Context::new(problem, progress), Preview::default(), String::new());
    let document = context.choose(choices).and_then(|()| {
        let decoded = text_of(content, &mut preview, &mut context)?;
        text = decoded.text;
        read_text(&mut text, decoded.guessed, &mut context)
    });
    let document = if context.from_sheet { in_rows(document) } else { document };
    preview.complete(&text, &document, context);
    (preview, document)
}

/// The text of a file, or of the chosen sheet of a workbook.
fn text_of(content: Content<'_>, preview: &mut Preview, context: &mut Context) -> Result<Decoded> {
    let sheet = match content {
        Content::Bytes(bytes) if is_workbook(bytes) => &open_workbook(bytes, context.choices.sheet.as_deref())?,
        Content::Bytes(_) if context.choices.sheet.is_some() => {
            return Err(Error::new("a sheet is chosen, but this is no workbook"));
        }
        Content::Bytes(bytes) => return decode(bytes),
        Content::Sheet(sheet) => sheet,
    };
    (preview.sheets, preview.sheet, context.from_sheet) = (sheet.names.clone(), sheet.index, true);
    if let Some(name) = sheet.names.get(sheet.index).filter(|_| sheet.names.len() > 1) {
        let all = quote_all(&sheet.names);
        let remark = format!("of the sheets {all}, this is {}", Error::quote(name));
        if context.choices.sheet.is_some() { context.mention(remark) } else { context.warn(remark) }
    }
    Ok(Decoded { text: sheet.text(), guessed: false })
}

// The page has the reader of workbooks in a module of its own, which it loads on first use. So nothing here may call it.
#[cfg(all(feature = "sheets", not(all(feature = "web", target_arch = "wasm32"))))]
use super::sheets::read_sheet as open_workbook;

#[cfg(not(all(feature = "sheets", not(all(feature = "web", target_arch = "wasm32")))))]
fn open_workbook(_: &[u8], _: Option<&str>) -> Result<Sheet> {
    Err(Error::new("this is a workbook, which needs the feature sheets; save the sheet as CSV, or paste its cells"))
}

/// A sheet has rows where text has lines.
fn in_rows(document: Result<Document>) -> Result<Document> {
    match document {
        Ok(Document::Instances(mut reading)) => {
            reading.instances.iter_mut().for_each(|instance| instance.noun = "row");
            Ok(Document::Instances(reading))
        }
        Err(error) if error.place().starts_with("line ") => {
            Err(Error::new(error.cause()).at(error.place().replacen("line", "row", 1)))
        }
        other => other,
    }
}

/// Takes away LaTeX, bullets and a label. In a table, names may look like LaTeX, so each size is translated alone.
fn strip_notation(text: &mut String, context: &mut Context) {
    let is_latex = (text.contains('\\') || text.contains('$')) && !text.contains('"');
    if is_latex && (text.contains("\\begin{tabular}") || find_header(Lines::new(text)).is_none()) {
        *text = without_latex(text).trim_end().into();
    }
    if let Some((plain, numbered)) = without_markers(text) {
        (*text, context.is_marked) = (plain, true);
        context.mention(format!("the {} passed over", if numbered { "numbering is" } else { "bullets are" }));
    }
    drop_label(text);
}

fn read_text(text: &mut String, guessed: bool, context: &mut Context) -> Result<Document> {
    drop_fence(text);
    if is_link(text.trim_start()) {
        return parse_link(text).map(Document::Setup);
    }
    if text.trim_start().starts_with('<') && !context.from_sheet {
        return Err(Error::new("this is HTML or XML; give the sizes as a plain list, CSV or JSON"));
    }
    if !context.choices.skip.is_empty() {
        let numbers: Vec<String> = context.choices.skip.iter().map(usize::to_string).collect();
        context.mention(format!("left out by choice: {}", numbers.join(", ")));
    }
    strip_notation(text, context);
    if is_literal(text) && !context.from_sheet {
        commented_number(text).into_iter().for_each(|line| context.mention_comment(line));
        return read_literal(text, context);
    }
    if !context.choices.skip.is_empty() {
        let kept = (1..).zip(text.lines()).map(|(number, line)| if context.skips(number) { "" } else { line });
        *text = kept.collect::<Vec<_>>().join("\n");
    }
    let found = read_lines(text, context)?;
    let first = &found.instances[0];
    if guessed && first.items.has_names() {
        context.warn("the names are taken as Windows-1252; if they look wrong, save the file as UTF-8".into());
    }
    // An .xls file does not tell which cells it shows as percentages.
    let bin = context.given.as_ref().map(|bin| &bin.capacity).or(first.capacity.as_ref());
    if context.from_sheet
        && bin.is_some_and(|bin| bin.width >= Num::int(10))
        && first.items.iter().all(|item| item.size <= Num::ONE)
    {
        context.warn("no size is above 1; if they are shown as percentages, give no capacity".into());
    }
    Reading::of(found, context).map(Document::Instances)
}

/// Reads a table if some line names its columns, and else a list or a benchmark file.
fn read_lines(text: &str, context: &mut Context) -> Result<Found> {
    let header = find_header(Lines::new(text));
    // A table reports the comments among its own rows.
    let above = text.len() - header.as_ref().map_or(0, |header| header.body.rest().0.len());
    if let Some(line) = commented_number(&text[..above]).filter(|&line| header.as_ref().is_none_or(|it| line < it.line))
    {
        context.mention_comment(line);
    }
    let Some(header) = header else { return read_bare(Lines::new(text), context) };
    let bin = Preamble::until(Lines::new(text), |_| true, header.line).take_bin(context)?;
    let mut grid = Grid::split(&header.body, header.delimiter, header.headings, &context.progress)?;
    grid.header_line = Some(header.line);
    read_table(grid, bin, context).map(Found::table)
}
