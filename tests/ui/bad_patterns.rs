fn f<T>(a: T) -> T {
    a
}

monk::ladder! {
    ends_in_a_hole { prefix "if _ then _" => f; }
    clashing { left "like" => i32::max, "like _ escape" => i32::clamp; }
    on_two_rungs { postfix "[ _ ]" => f; postfix "[ _ : _ ]" => f; }
    no_action { postfix "[ _ ]"; }
    nothing_shared { left "+" | "-"; }
    half_shared { left "min", "max" => i32::max; }
    miscounted { postfix ": $name ( _, ... )" => |a| a; left "+" | "-" => |a, b| a + b; }
    misplaced { none "is null" => |a| a; }
    no_parse { left "+"; scan f => f; }
    keyword { left "+" => move; }

    lists -> usize {
        left "+", "-" => |a, b| a - b;
        postfix ". $name" => |a, _| a, "[ _ ]" => |a, _| a;
        operand "( _, ... )" => |items| items.len();
        names => str::len;
    }
    nulls -> usize { postfix "is not null" => |a| a; names => str::len; }
    bytes -> u8 { left "+" => |a, b| a + b; literals => |n| n; }
}

fn main() {
    lists!(a[b c]);
    lists!(a[b, c]);
    lists!(a[b +]);
    lists!(a.0);
    lists!(ast: a[b]);
    bytes!(1.5);
    nulls!(a is not nul);
    nulls!(a is not);
}
