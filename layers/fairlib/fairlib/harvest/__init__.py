"""Everything that touches the web: an identifier goes in, evidence comes out."""
