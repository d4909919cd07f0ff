"""SNI 2847:2019, which follows ACI 318M-14."""
