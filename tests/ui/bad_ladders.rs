use monk::ladder;

ladder! { twice { left "+"; right "+"; } }
ladder! { both { left "!" => f; postfix "!" => f; } }
ladder! { mixed { left right "+"; } }
ladder! { unended { left "+" right "-"; } }
ladder! { empty { left "+"; right; } }
ladder! { nothing {} }
ladder! { spaced { left "+a" => f, "(" => f; prefix "" => f; } }
ladder! { comment { left "//" => f, "##" => f, "." => f; } }
ladder! { vague { left "<>"; postfix "!"; } }
ladder! { bare { left +; } }
ladder! { fixity { middle "+"; } }
ladder! { no_comma { left "+" "-"; } }
ladder! { no_path { left "**" => 3; } }
ladder! { pub relative { left "**" => self::f; } }
ladder! { "calc" }

fn main() {
    twice!(1 + 2)
}
