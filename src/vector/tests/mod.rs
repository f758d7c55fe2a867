mod integers;
#[cfg(target_os = "linux")]
mod unmapped_pages;
