//! Recognises a file's layout by its content, and takes it through the stages of reading.

use super::arrays::{find_literal, read_literal};
use super::bare::{Found, PLAIN_LIST, read_bare};
use super::choices::{Choices, Role};
use super::context::{Context, quote_all};
use super::decode::{Decoded, decode};
use super::grid::Grid;
use super::header::{Header, find_header};
use super::lines::{Lines, commented_number};
use super::link::parse_link;
use super::notation::{drop_fence, drop_label, without_latex, without_markers};
use super::preamble::Preamble;
use super::preview::Preview;
use super::reading::{Document, Reading};
use super::table::read_table;
use super::workbook::{Sheet, is_workbook};
use crate::model::{Error, Problem, Progress, Result};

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
        let all = quote_all(&sheet.names.iter().map(String::as_str).collect::<Vec<_>>());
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

fn is_link(text: &str) -> bool {
    let opens = ["http://", "https://", "file://", "#problem=", "problem="].iter().any(|start| text.starts_with(start));
    opens && !text.contains('\n')
}

/// Takes away what only dresses the data, and the lines that the person leaves out.
fn undress(text: &mut String, context: &mut Context) {
    let is_latex = text.contains(['\\', '$']) && !text.contains('"');
    if is_latex && (text.contains("\\begin{tabular}") || find_header(Lines::new(text)).is_none()) {
        *text = without_latex(text).trim_end().into();
    }
    if let Some((plain, numbered)) = without_markers(text) {
        *text = plain;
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
    undress(text, context);
    let header_line = find_header(Lines::new(text)).map_or(usize::MAX, |header| header.line);
    if let Some(start) = find_literal(text, header_line).filter(|_| !context.from_sheet) {
        commented_number(text).into_iter().for_each(|line| context.mention_comment(line));
        return read_literal(start, context);
    }
    if !context.choices.skip.is_empty() {
        let kept = (1..).zip(text.lines()).map(|(number, line)| if context.skips(number) { "" } else { line });
        *text = kept.collect::<Vec<_>>().join("\n");
    }
    let header = find_header(Lines::new(text));
    let above = &text[..text.len() - header.as_ref().map_or(0, |header| header.body.rest().0.len())];
    let comment = commented_number(above).filter(|&line| header.as_ref().is_none_or(|header| line < header.line));
    comment.into_iter().for_each(|line| context.mention_comment(line));
    let (mut layout, instances) = match header {
        Some(header) => read_headed(Lines::new(text), header, context)?,
        None => read_bare(Lines::new(text), context)?,
    };
    if guessed && instances.iter().any(|instance| instance.items.has_names()) {
        context.warn("the names are taken as Windows-1252; if they look wrong, save the file as UTF-8".into());
    }
    if layout == "a table" {
        layout = format!("a table ({})", used_columns(context));
    }
    context.is_plain = layout == PLAIN_LIST;
    Reading::of(&layout, instances, context).map(Document::Instances)
}

fn read_headed<'a>(lines: Lines<'a>, header: Header<'a>, context: &mut Context) -> Result<Found> {
    let bin = Preamble::until(lines, |_| true, header.line).take_bin(context)?;
    let mut grid = Grid::split(&header.body, header.delimiter, header.headings, &context.progress)?;
    grid.header_line = Some(header.line);
    Ok(("a table".into(), vec![read_table(grid, bin, context)?]))
}

/// The columns that make the items, each with its role unless its heading says as much.
fn used_columns(context: &Context) -> String {
    let Some(shown) = &context.shown else { return String::new() };
    let describe = |(column, role): (usize, Role)| match shown.grid.headings[column].as_str() {
        "" => format!("column {} as the {}", column + 1, role.id()),
        heading if heading.eq_ignore_ascii_case(role.id()) => Error::quote(heading),
        heading => format!("{} as the {}", Error::quote(heading), role.id()),
    };
    let having =
        |role: Role| (0..shown.roles.len()).filter(move |&at| shown.roles[at] == role).map(move |at| (at, role));
    let used = [Role::Size, Role::Width, Role::Height, Role::Depth, Role::Count].into_iter().flat_map(having);
    used.take(8).map(describe).collect::<Vec<_>>().join(", ")
}
