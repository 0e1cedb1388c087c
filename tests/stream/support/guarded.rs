//! Memory that shows any access beyond its ends.

use std::ptr::null_mut;

const CANARY: [u8; 64] = [0xA5; 64];

/// Bytes that end at a page which may not be touched, so that even a read past them faults. A canary
/// before them shows a write there.
pub struct Guarded {
    mapping: *mut u8,
    page: usize,
    room: usize,
    len: usize,
}

impl Guarded {
    /// The start is aligned as far as the length is. They may later be replaced by as many or fewer.
    pub fn new(bytes: &[u8]) -> Self {
        // SAFETY: a new anonymous mapping is ours alone, and the protected page lies inside it.
        let mut guarded = unsafe {
            let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let room = (bytes.len() + CANARY.len()).next_multiple_of(page);
            let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
            let mapping = libc::mmap(null_mut(), room + page, access, kind, -1, 0);
            assert_ne!(mapping, libc::MAP_FAILED);
            assert_eq!(libc::mprotect(mapping.byte_add(room), page, libc::PROT_NONE), 0);
            Self { mapping: mapping.cast(), page, room, len: 0 }
        };
        guarded.set(bytes);
        guarded
    }

    pub fn set(&mut self, bytes: &[u8]) {
        self.len = bytes.len();
        let (canary, content) = self.with_canary().split_at_mut(CANARY.len());
        canary.copy_from_slice(&CANARY);
        content.copy_from_slice(bytes);
    }

    pub fn pointer(&self) -> *mut u8 {
        self.mapping.wrapping_add(self.room - self.len)
    }

    #[track_caller]
    pub fn bytes(&mut self) -> &[u8] {
        let (canary, content) = self.with_canary().split_at(CANARY.len());
        assert!(canary == CANARY, "a write before the start of a buffer");
        content
    }

    fn with_canary(&mut self) -> &mut [u8] {
        // SAFETY: the first `room` bytes of the mapping are readable and writable.
        let all = unsafe { std::slice::from_raw_parts_mut(self.mapping, self.room) };
        &mut all[self.room - self.len - CANARY.len()..]
    }
}

impl Drop for Guarded {
    fn drop(&mut self) {
        // SAFETY: this is the mapping that `new` made, and nothing borrows it any more.
        unsafe { libc::munmap(self.mapping.cast(), self.room + self.page) };
    }
}
