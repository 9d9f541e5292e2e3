//! Exact numbers in a script. A literal means what it says: `0.1 + 0.2` is `0.3`, and `1/3` is a third.

use std::cmp::Ordering;

use rhai::{Dynamic, Engine, EvalAltResult, FLOAT, INT};

use crate::number::Num;

/// A number may have a denominator of so many bits.
const MOST_BITS: u64 = 8_192;
const LARGEST: f64 = 1e100;
const HIGHEST_POWER: u64 = 64;

pub type Outcome<T> = Result<T, Box<EvalAltResult>>;

/// The three kinds of number that a script can hold.
trait Number: Clone + 'static {
    fn exact(self) -> Outcome<Num>;
}

impl Number for Num {
    fn exact(self) -> Outcome<Num> {
        Ok(self)
    }
}

impl Number for INT {
    fn exact(self) -> Outcome<Num> {
        Ok(Num::int(self))
    }
}

impl Number for FLOAT {
    /// The shortest decimal that stands for this float, which for a literal is the literal.
    fn exact(self) -> Outcome<Num> {
        let size: Num = self.abs().to_string().parse().map_err(|_| format!("{self:e} cannot be made exact"))?;
        Ok(if self < 0.0 { -&size } else { size })
    }
}

pub fn exact(value: &Dynamic) -> Outcome<Num> {
    match (value.as_int(), value.as_float(), value.read_lock::<Num>()) {
        (Ok(whole), ..) => whole.exact(),
        (_, Ok(float), _) => float.exact(),
        (.., Some(number)) => Ok(number.clone()),
        _ => Err("a number is needed here".into()),
    }
}

/// Any value, for a message.
pub fn shown(value: &Dynamic) -> String {
    match (exact(value), value.as_array_ref()) {
        (Ok(number), _) => number.brief(),
        (_, Ok(entries)) => {
            let entry = |entry: &Dynamic| exact(entry).map_or("…".into(), |number| number.brief());
            format!("[{}]", entries.iter().take(8).map(entry).collect::<Vec<_>>().join(", "))
        }
        _ if value.is_string() || value.is_bool() => value.to_string(),
        _ => "something else".into(),
    }
}

fn within_limits(number: Num) -> Outcome<Num> {
    let number = if number.denominator_bits() > 64 { number.reduced() } else { number };
    let is_moderate = number.to_f64().abs() < LARGEST && number.epsilons_f64().abs() < LARGEST;
    if is_moderate && number.denominator_bits() <= MOST_BITS {
        Ok(number)
    } else {
        Err("a number has too many digits".into())
    }
}

fn quotient(top: Num, bottom: Num) -> Outcome<Num> {
    if bottom.real() == Num::ZERO {
        Err("it divides by zero, or by ε alone".into())
    } else {
        within_limits(top / bottom)
    }
}

fn power(base: Num, exponent: INT) -> Outcome<Num> {
    if exponent.unsigned_abs() > HIGHEST_POWER {
        return Err(format!("a power may be at most {HIGHEST_POWER}").into());
    }
    let product = (0..exponent.abs()).try_fold(Num::ONE, |product, _| within_limits(product * &base))?;
    if exponent < 0 { quotient(Num::ONE, product) } else { Ok(product) }
}

type Operation = fn(Num, Num) -> Outcome<Num>;
type Test = fn(Ordering) -> bool;

const OPERATIONS: [(&str, Operation); 6] = [
    ("+", |a, b| within_limits(a + b)),
    ("-", |a, b| within_limits(a - b)),
    ("*", |a, b| within_limits(a * b)),
    ("/", quotient),
    ("min", |a, b| Ok(a.min(b))),
    ("max", |a, b| Ok(a.max(b))),
];

const COMPARISONS: [(&str, Test); 6] = [
    ("<", Ordering::is_lt),
    ("<=", Ordering::is_le),
    (">", Ordering::is_gt),
    (">=", Ordering::is_ge),
    ("==", Ordering::is_eq),
    ("!=", Ordering::is_ne),
];

fn register_arithmetic<A: Number, B: Number>(engine: &mut Engine) {
    for (name, operation) in OPERATIONS {
        engine.register_fn(name, move |a: A, b: B| operation(a.exact()?, b.exact()?));
    }
}

fn register_both<A: Number, B: Number>(engine: &mut Engine) {
    register_arithmetic::<A, B>(engine);
    for (name, test) in COMPARISONS {
        engine.register_fn(name, move |a: A, b: B| -> Outcome<bool> { Ok(test(a.exact()?.cmp(&b.exact()?))) });
    }
}

/// Whole numbers stay whole where they can, so that they still serve as indices.
fn divide_whole(top: INT, bottom: INT) -> Outcome<Dynamic> {
    let exact = quotient(Num::int(top), Num::int(bottom))?;
    Ok(exact.to_integer().map_or_else(|| Dynamic::from(exact), Dynamic::from))
}

pub fn register(engine: &mut Engine) {
    // Otherwise the interpreter would use its own operators for its own numbers.
    engine.set_fast_operators(false).register_type_with_name::<Num>("number");
    register_both::<Num, Num>(engine);
    register_both::<Num, INT>(engine);
    register_both::<INT, Num>(engine);
    register_both::<Num, FLOAT>(engine);
    register_both::<FLOAT, Num>(engine);
    register_arithmetic::<FLOAT, FLOAT>(engine);
    register_arithmetic::<FLOAT, INT>(engine);
    register_arithmetic::<INT, FLOAT>(engine);
    engine
        .register_fn("/", divide_whole)
        .register_fn("**", power)
        .register_fn("-", |number: Num| -&number)
        .register_fn("abs", |number: Num| (-&number).max(number))
        .register_fn("floor", |number: Num| number.floor())
        .register_fn("floor", |whole: INT| whole)
        .register_fn("ceiling", |number: Num| number.ceil())
        .register_fn("ceiling", |whole: INT| whole)
        .register_fn("to_int", |number: Num| if number.is_positive() { number.floor() } else { number.ceil() })
        .register_fn("to_float", |number: Num| number.to_f64())
        .register_fn("sqrt", |number: Num| number.to_f64().sqrt())
        .register_fn("ln", |number: Num| number.to_f64().ln())
        .register_fn("exp", |number: Num| number.to_f64().exp())
        .register_fn("to_string", |number: &mut Num| number.brief())
        .register_fn("to_debug", |number: &mut Num| number.brief());
}
