fontwire_formats_require(libxml-2.0)
