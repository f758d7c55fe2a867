//! The macros from which every kind of residue takes its operators.

/// Implements a unary or binary operator from a closure. The brackets hold any generic parameters.
macro_rules! operator {
    ([$($generics:tt)*] $trait:ident::$method:ident -> $output:ty,
     |$x:ident: $left:ty $(, $y:ident: $right:ty)?| $body:expr) => {
        impl<$($generics)*> $trait$(<$right>)? for $left {
            type Output = $output;

            #[inline(always)]
            #[track_caller]
            fn $method(self $(, $y: $right)?) -> $output {
                let $x = self;
                $body
            }
        }
    };
}

/// Implements `+`, `-` and `*` in all their forms, in place on an operand that is owned. The type has a
/// method `update` that applies one of the three functions. The closure gives `&x - y`, which can work
/// in place on `y` only if negation does.
macro_rules! ring_operators {
    ($type:ty: $add:expr, $sub:expr, $mul:expr; |$x:ident, $y:ident| $difference:expr) => {
        ring_operators!($type, Add::add, AddAssign::add_assign, $add, |x, y| y + x);
        ring_operators!($type, Sub::sub, SubAssign::sub_assign, $sub, |$x, $y| $difference);
        ring_operators!($type, Mul::mul, MulAssign::mul_assign, $mul, |x, y| y * x);
    };
    ($type:ty, $trait:ident::$method:ident, $assign_trait:ident::$assign:ident, $function:expr,
     |$x:ident, $y:ident| $body:expr) => {
        impl $assign_trait<&$type> for $type {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: &$type) {
                self.update(other, $function);
            }
        }

        impl $assign_trait<$type> for $type {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: $type) {
                self.$assign(&other);
            }
        }
        operator!([] $trait::$method -> $type, |x: $type, y: $type| x.$method(&y));
        operator!([] $trait::$method -> $type, |x: &$type, y: &$type| x.clone().$method(y));
        operator!([] $trait::$method -> $type, |$x: &$type, $y: $type| $body);
        operator!([] $trait::$method -> $type, |x: $type, y: &$type| {
            let mut x = x;
            x.$assign(y);
            x
        });
    };
}
pub(super) use {operator, ring_operators};
