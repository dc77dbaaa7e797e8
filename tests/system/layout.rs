//! Cargo keeps crates from importing each other in a circle. This does the same for their folders.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

fn source_of(path: &Path) -> String {
    match std::fs::read_dir(path) {
        Ok(entries) => entries
            .map(|entry| source_of(&entry.unwrap().path()))
            .collect(),
        Err(_) => std::fs::read_to_string(path).unwrap(),
    }
}

/// The words of each path that starts at the crate's root, without those below its first level.
fn named_from_root(source: &str) -> BTreeSet<String> {
    let first_word = |path: &str| {
        String::from_iter(
            path.trim()
                .chars()
                .take_while(|letter| letter.is_alphanumeric() || *letter == '_'),
        )
    };
    let paths = source
        .split("crate::")
        .skip(1)
        .flat_map(|rest| match rest.strip_prefix('{') {
            Some(group) => group.split(';').next().unwrap().split(',').collect(),
            None => vec![rest],
        });
    paths.map(first_word).collect()
}

/// Each top-level folder or file, with the others that it imports.
fn imports(root: &str) -> BTreeMap<String, BTreeSet<String>> {
    let paths = std::fs::read_dir(root)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut imports = BTreeMap::from_iter(paths.map(|path| {
        (
            path.file_stem().unwrap().to_str().unwrap().to_owned(),
            named_from_root(&source_of(&path)),
        )
    }));
    let names = BTreeSet::from_iter(imports.keys().cloned());
    for (name, others) in &mut imports {
        others.retain(|other| other != name && names.contains(other));
    }
    imports
}

#[test]
fn no_folders_import_each_other_in_a_circle() {
    for root in ["shared/domain/src", "shared/billing/src", "web/src"] {
        let mut left = imports(root);
        assert!(left.values().any(|others| !others.is_empty()), "{root}");
        while let Some(leaf) = left.keys().find(|name| left[*name].is_empty()).cloned() {
            left.remove(&leaf);
            left.values_mut()
                .for_each(|others| others.retain(|other| *other != leaf));
        }
        assert!(left.is_empty(), "{root}: {left:?}");
    }
}

#[test]
fn the_transaction_imports_no_subject() {
    assert_eq!(
        imports("shared/billing/src")["transaction"],
        BTreeSet::new()
    );
}
