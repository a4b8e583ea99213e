use monk::ladder;

ladder! { misspelt { from mokn; "<" => .lt; above "*": right "**" => .pow; } }
ladder! { late { "<" => .lt; from monk; } }
ladder! { twice { from monk; from rust; } }
ladder! { no_base { "<" => .lt, ">" => .gt; } }
ladder! { no_neighbour { from monk; above "%%": left "dot" => .dot; beside "dot": "cross" => .cross; } }
ladder! { no_colon { from monk; above "*" right "**" => .pow; } }
ladder! { no_grouping { from monk; above "*": "**" => .pow; } }
ladder! { second_grouping { from monk; beside "<": left "like" => .like; } }
ladder! { there_already { from monk; left "<" => .lt; } }
ladder! { no_operator { from monk; "<=>" => .cmp; } }
ladder! { no_meaning { from monk; "<"; } }
ladder! { two_meanings { from monk; "<" => .lt, "<" => .less; } }
ladder! { no_position { from monk; "*" as prefix => .deref; } }
ladder! { bad_position { from monk; "-" as infix => .sub; } }
ladder! { which_position { from monk; postfix "!" => .factorial; "!" => .not; } }
ladder! { no_method { from monk; "<" => .; } }
ladder! { arguments { from monk; "<" => .lt(); } }
ladder! { no_function { from monk; names; } }
ladder! { two_functions { from monk; literals => f; literals => g; } }
ladder! { unknown_line { from monk; name => col; } }

fn main() {
    misspelt!(a < b)
}
