//! Light stand-ins for two of the standard library's generics. A debug build compiles each use of
//! those anew, at the cost of a page of our own code or more, and every user waits for it.

/// `pair.map(convert)`
pub fn both<T, U>([first, second]: [T; 2], mut convert: impl FnMut(T) -> U) -> [U; 2] {
    [convert(first), convert(second)]
}

/// `items.sort_by_key(key)`, for a few items or for ones that are nearly in order.
pub fn sort_few<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    for mut at in 1..items.len() {
        while at > 0 && key(&items[at - 1]) > key(&items[at]) {
            items.swap(at - 1, at);
            at -= 1;
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn equal_keys_keep_their_order() {
        let mut items = [(2, 'a'), (1, 'b'), (2, 'c'), (0, 'd'), (1, 'e')];
        super::sort_few(&mut items, |item| item.0);
        assert_eq!(items.map(|item| item.1), ['d', 'b', 'e', 'a', 'c']);
    }
}
