\\ Prints requests in maximal orders of degrees 2 to 8, each with what PARI's prime ideals say of its
\\ answer. The caller sets `rounds`.

setrand(1996);

\\ Scaling x makes Z[x] singular, and a factor that is repeated modulo 2 or 3 makes it ramify.
draw_polynomial(n) =
{
  my(f = 0, scale = [1, 1, 2, 3, 6, 35][random(6) + 1]);
  until (polisirreducible(f),
    f = if (random(2), x^n, (x^2 + x + 1)^(n \ 2) * x^(n % 2));
    f += [1, 2, 4, 3][random(4) + 1] * Pol(vector(n, i, random(7) - 3)));
  scale^n * subst(f, x, x / scale);
}

draw_integer(nf) =
{
  my(a = 0);
  while (!a, a = vectorv(#nf.zk, i, random(5) - 2));
  nfbasistoalg(nf, a);
}

written(nf, a) =
{
  my(c = Vecrev(lift(nfbasistoalg(nf, a)), #nf.zk), d = denominator(c));
  concat(c * d, d);
}

\\ Row i has the valuations of all the ideals at prime i.
valuations(nf, ideals) =
{
  my(over = Set(concat([[P.p | P <- idealfactor(nf, a)[, 1]~] | a <- ideals])));
  my(list = concat(concat([[]], [idealprimedec(nf, p) | p <- over])));
  [list, matrix(#list, #ideals, i, j, idealval(nf, ideals[j], list[i]))];
}

\\ Primes with proportional rows make up one base element. Gives pairs [generators, column].
least_base(nf, ideals) =
{
  my([list, table] = valuations(nf, ideals), base = Map(), known);
  for (i = 1, #list,
    my(common = content(table[i, ]));
    if (!common, next);
    if (!mapisdefined(base, table[i, ] / common, &known), known = 1);
    mapput(base, table[i, ] / common, idealmul(nf, known, idealpow(nf, list[i], common))));
  [[[written(nf, a) | a <- Vec(mapget(base, column))], column] | column <- Vec(base)];
}

\\ The Hermite form by rows, with pivots from the left.
row_form(columns) = [Vecrev(c) | c <- Vecrev(mathnf(Mat([Colrev(c) | c <- Vec(columns)])))];

print_cases(n) =
{
  my(f = draw_polynomial(n), nf = nfinit(f));
  my(seeds = concat(vector(3, i, draw_integer(nf)), Mod([2, 3, 5, 6][random(4) + 1], f)));
  my(draw = (low -> factorback(seeds, vector(#seeds, i, low + random(3)))));
  my(lists = vector(2 + random(3), i, vector(1 + random(2), j, draw(0))));
  my(ideals = [idealadd(nf, list[1], list[#list]) | list <- lists]);
  print("{\"op\":\"refine\",\"order\":\"maximal\",\"polynomial\":", Vecrev(f),
        ",\"ideals\":", [[written(nf, a) | a <- list] | list <- lists],
        ",\"expected\":", least_base(nf, ideals), "}");
  my(numbers = vector(4 + random(3), i, draw(-1)), table = valuations(nf, numbers)[2]);
  print("{\"op\":\"relations\",\"polynomial\":", Vecrev(f),
        ",\"elements\":", [written(nf, a) | a <- numbers],
        ",\"expected\":", row_form(if (#table~, matkerint(table), matid(#numbers))), "}");
}

for (k = 1, rounds, print_cases(2 + k % 7));
