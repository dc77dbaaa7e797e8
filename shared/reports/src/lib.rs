//! Reading only: reports, exports and PDFs.
