//! One page of a list.

#[derive(Debug, Clone, Copy)]
pub struct PageRequest {
    /// The first page is 1.
    pub number: i64,
    pub size: i64,
    /// Where a list that can be very long may stop counting.
    pub count_limit: Option<i64>,
}

impl PageRequest {
    pub const fn new(number: i64, size: i64) -> Self {
        Self {
            number,
            size,
            count_limit: None,
        }
    }

    pub const fn first(size: i64) -> Self {
        Self::new(1, size)
    }

    pub fn offset(self) -> i64 {
        (self.number - 1).saturating_mul(self.size)
    }

    pub fn of<T>(self, items: Vec<T>, total: i64) -> Page<T> {
        Page {
            items,
            total,
            request: self,
        }
    }
}

#[derive(Debug)]
pub struct Page<T> {
    pub items: Vec<T>,
    pub total: i64,
    pub request: PageRequest,
}

impl<T> Page<T> {
    pub fn map<U>(self, each: impl FnMut(T) -> U) -> Page<U> {
        self.request
            .of(self.items.into_iter().map(each).collect(), self.total)
    }

    pub fn has_uncounted(&self) -> bool {
        self.request.count_limit == Some(self.total)
    }

    pub fn page_count(&self) -> i64 {
        (self.total + self.request.size - 1) / self.request.size
    }

    pub fn last_number(&self) -> i64 {
        self.page_count().max(1)
    }
}
