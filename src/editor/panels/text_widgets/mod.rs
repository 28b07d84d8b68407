//! Parts that both the Grammar panel and the Corpus panel show. This is not a panel itself.

mod corpus_files;
mod row_list;

pub use corpus_files::corpus_files_section;
pub use row_list::row_list;
