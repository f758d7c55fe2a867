//! The same source text, for limbwise and for `num-bigint`.

use std::hint::black_box;

use num_integer::Integer;

/// Three nonzero numbers as little-endian bytes: two of one length, and one twice as long.
pub type Operands = [Vec<u8>; 3];

/// Makes a call so many times, and returns the bytes of its result.
pub type Call = Box<dyn Fn(u32) -> Vec<u8>>;

pub struct Operation {
    pub name: &'static str,
    /// The longest operands that `num-bigint` handles in a moment.
    pub most_bits: usize,
    /// Prepares limbwise's call and `num-bigint`'s.
    pub prepare: fn(&Operands) -> [Call; 2],
}

macro_rules! call {
    ($type:ty, $operands:expr, $a:ident, $b:ident, $long:ident, $($text:ident)?, $body:expr, $bytes:expr) => {{
        #[allow(dead_code)]
        type Number = $type;
        let numbers = $operands.each_ref().map(|bytes| <$type>::from_bytes_le(bytes));
        $(let $text = numbers[0].to_string();)?
        Box::new(move |count: u32| {
            let call = || {
                #[allow(unused_variables)]
                let [$a, $b, $long] = black_box(&numbers);
                $body
            };
            (1..count).for_each(|_| drop(black_box(call())));
            let bytes: fn(_) -> Vec<u8> = $bytes;
            bytes(call())
        }) as Call
    }};
}

macro_rules! operations {
    (|$a:ident, $b:ident, $long:ident| $($name:literal, $most_bits:expr, $([$text:ident])? { $body:expr } => $bytes:expr;)*) => {
        &[$(Operation {
            name: $name,
            most_bits: $most_bits,
            prepare: |operands| [
                call!(limbwise::BigUint, operands, $a, $b, $long, $($text)?, $body, $bytes),
                call!(num_bigint::BigUint, operands, $a, $b, $long, $($text)?, $body, $bytes),
            ],
        }),*]
    };
}

pub const OPERATIONS: &[Operation] = operations! { |a, b, long|
    "add", 1 << 18, { a + b } => |x: Number| x.to_bytes_le();
    "sub", 1 << 18, { long - a } => |x: Number| x.to_bytes_le();
    "shl", 1 << 18, { a << 37u32 } => |x: Number| x.to_bytes_le();
    "mul-u32", 1 << 18, { a * black_box(0xfedc_ba97u32) } => |x: Number| x.to_bytes_le();
    "mul", 1 << 18, { a * b } => |x: Number| x.to_bytes_le();
    "mul-2n-by-n", 1 << 16, { long * b } => |x: Number| x.to_bytes_le();
    "square", 1 << 18, { a * a } => |x: Number| x.to_bytes_le();
    "div-u32", 1 << 18, { a / black_box(1_000_000_007u32) } => |x: Number| x.to_bytes_le();
    "div-rem", 1 << 18, { long.div_rem(b) } => |(q, r): (Number, Number)| [q.to_bytes_le(), r.to_bytes_le()].concat();
    "gcd", 1 << 13, { a.gcd(b) } => |x: Number| x.to_bytes_le();
    "sqrt", 1 << 16, { a.sqrt() } => |x: Number| x.to_bytes_le();
    "modinv", 1 << 12, { a.modinv(b) } => |x: Option<Number>| x.map_or(vec![], |x| x.to_bytes_le());
    "modpow", 1 << 12, { long.modpow(a, b) } => |x: Number| x.to_bytes_le();
    "print", 1 << 16, { a.to_string() } => String::into_bytes;
    "print-hex", 1 << 16, { a.to_str_radix(16) } => String::into_bytes;
    "be-bytes", 1 << 16, { Number::from_bytes_be(&a.to_bytes_le()).to_bytes_be() } => |bytes| bytes;
    "to-u32s", 1 << 16, { a.to_u32_digits() } => |x: Vec<u32>| x.into_iter().flat_map(u32::to_le_bytes).collect();
    "from-u32s", 1 << 16, { Number::from_slice(&a.to_u32_digits()) } => |x: Number| x.to_bytes_le();
    "parse", 1 << 16, [text] { text.parse().unwrap() } => |x: Number| x.to_bytes_le();
};
