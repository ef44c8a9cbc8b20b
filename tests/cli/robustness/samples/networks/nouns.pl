network(nouns).
arc(nouns, 0, 5, "e").
arc(nouns, 0, 3, "k").
arc(nouns, 0, 1, "@P.X.on@").
arc(nouns, 1, 2, "a").
arc(nouns, 2, 6, "t").
arc(nouns, 3, 4, "ö").
arc(nouns, 4, 6, "y").
arc(nouns, 5, 6, "v").
arc(nouns, 6, 7, "+Noun":"0").
arc(nouns, 7, 11, "+Sg":"0").
arc(nouns, 7, 8, "@D.X@").
arc(nouns, 8, 9, "+Pl":"l").
arc(nouns, 9, 10, "0":"a").
arc(nouns, 10, 11, "0":"r").
final(nouns, 11).
