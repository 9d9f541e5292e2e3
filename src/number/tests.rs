use proptest::prelude::*;

use super::{Num, ParseError};
use crate::model::testing::seeded;

fn num(text: &str) -> Num {
    Num::literal(text)
}

#[test]
fn sums_are_exact() {
    assert_eq!(num("0.1") * 10, Num::ONE);
    assert_eq!(num("1/3") * 3, Num::ONE);
    assert!(num("1/3+e") * 3 > Num::ONE);
    assert!(num("0.3333333333333333") < num("1/3"));
    assert!(num("0.33333333333333337") > num("1/3+1000000e"));
}

#[test]
fn floors_see_epsilon() {
    assert_eq!([num("1-e").floor(), num("1").floor(), num("1+e").ceil()], [0, 1, 2]);
    assert_eq!([num("1/3+e").recip().floor(), num("1/3").recip().floor(), num("1/3-e").recip().floor()], [2, 3, 3]);
}

#[test]
fn numbers_print_as_written() {
    for text in ["0.35", "1/2", "0.5", "1/10", "1/3+ε", "1/4-300ε", "1/5+ε/5", "ε", "150", "-0.25", "0.000000001"] {
        assert_eq!(num(text).to_string(), text);
    }
    assert_eq!(num("35%").to_string(), "0.35");
    assert_eq!(num("2.5e-2").to_string(), "0.025");
    assert_eq!(num("123456/7654321").brief(), "≈0.01613");
    assert_eq!(num("1e-9").brief(), "1e-9");
}

#[test]
fn bad_text_names_its_cause() {
    assert_eq!("1/0".parse::<Num>(), Err(ParseError::ZeroDenominator));
    assert_eq!("1e-999999999".parse::<Num>(), Err(ParseError::ExponentTooLarge));
    assert_eq!("1".repeat(500).parse::<Num>(), Err(ParseError::TooManyDigits));
    for text in ["", ".", ".e", "NaN", "inf", "1/", "1+2", "1/3e", "0.5.5", "e+e"] {
        assert_eq!(text.parse::<Num>(), Err(ParseError::Unreadable), "{text}");
    }
}

fn any_num() -> impl Strategy<Value = Num> {
    let part = || prop_oneof![-20i64..20, any::<i32>().prop_map(i64::from), any::<i64>()];
    (part(), part(), part())
        .prop_map(|(real, eps, den)| (Num::int(real) + Num::EPSILON * eps) / if den == 0 { 1 } else { den })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn machine_and_big_arithmetic_agree(a in any_num(), b in any_num()) {
        prop_assert_eq!(&a + &b, Num::from(a.big().sum(&b.big())));
        prop_assert_eq!(&a * &b, Num::from(a.big().product(&b.big())));
        for whole in [b.real(), Num::int(b.floor())].iter().filter(|whole| **whole != Num::ZERO) {
            prop_assert_eq!(a.share_of(whole).to_string(), (&a / whole).to_string());
        }
        prop_assert_eq!(a.cmp(&b), a.big().compare(&b.big()));
        prop_assert_eq!(a.floor(), a.big().floor());
        prop_assert_eq!(&a + &b - &b, a);
    }

    #[test]
    fn print_then_parse_is_the_identity(a in any_num(), b in any_num()) {
        let sum = a + b;
        prop_assert_eq!(sum.to_string().parse(), Ok(sum));
    }
}

#[test]
fn a_numerator_is_exact_or_missing() {
    let numerator = |text| num(text).numerator_over(300.try_into().unwrap());
    assert_eq!(["7/300", "0.25", "1/3", "1"].map(numerator), [7, 75, 100, 300].map(Some));
    assert_eq!(["1/7", "1/2+e", "1e-30", "1e18"].map(numerator), [None; 4]);
}

#[test]
fn a_complement_is_one_minus_the_number_in_the_same_notation() {
    for text in ["0.25", "1/3", "1", "7/5", "-1/2", "1/3+e", "1e-40"] {
        let number = Num::literal(text);
        assert_eq!(number.quick_clone().complement().to_string(), (Num::ONE - &number).to_string());
    }
}
