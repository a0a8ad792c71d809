"""The services of liquidity providers and issuers. docs/utp-quotes.md has the rules and our readings."""
