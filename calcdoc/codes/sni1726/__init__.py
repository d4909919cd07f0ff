"""SNI 1726:2019, earthquake loads."""
