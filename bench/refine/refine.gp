\\ The PARI/GP baselines, for a fundamental D = 1 mod 4. Each takes the inputs as triples [m, a, b]
\\ and the expected bases of the ideals and of their norms, and returns its CPU milliseconds.

install(ZV_cba_extend, GG);

\\ The variable of the field is (1 + sqrt(D))/2.
as_hnf(nf, t) = t[1] * idealhnf(nf, t[2], (t[3] - 1) / 2 + x);

\\ PARI has no coprime base of ideals. This is Algorithm 2.6 on its ideal arithmetic, with two
\\ savings: each piece meets a base element once, and a gcd of integers rules out most pairs.
coprime_ideals(nf, inputs) =
{
  my(base = List(), least = List(), pending = List([[input_ideal, 1, 1] | input_ideal <- inputs]));
  while (#pending,
    \\ The piece is coprime to the base, but for the element j and those from `resume` on.
    my([piece, j, resume] = pending[#pending], n = piece[1, 1], g = matid(2));
    listpop(pending);
    if (n == 1, next);
    if (j <= #base, g = idealadd(nf, piece, base[j]));
    if (g[1, 1] == 1,
      for (i = max(j + 1, resume), #base,
        if (gcd(n, least[i]) == 1, next);
        g = idealadd(nf, piece, base[i]);
        if (g[1, 1] != 1, j = i; break)));
    if (g[1, 1] == 1, listput(base, piece); listput(least, n); next);
    listput(pending, [idealdiv(nf, piece, g, 1), j, resume]);
    if (g != base[j],
      listput(pending, [idealdiv(nf, base[j], g, 1), j, #base + 1]);
      base[j] = g;
      least[j] = g[1, 1]));
  Vec(base);
}

ideal_scan(D, triples, ideal_base, norm_base) =
{
  my(nf = nfinit(x^2 - x + (1 - D) / 4), inputs = [as_hnf(nf, t) | t <- triples]);
  my(start = getabstime(), base = coprime_ideals(nf, inputs), spent = getabstime() - start);
  if (Set(base) != Set([as_hnf(nf, t) | t <- ideal_base]), error("the bases differ"));
  spent;
}

\\ PARI's own coprime base of integers: the first step of any route through the norms. This is
\\ the loop of ZV_cba, which itself collects no garbage and needs gigabytes for 1,000 inputs.
norms_only(D, triples, ideal_base, norm_base) =
{
  my(norms = [t[1]^2 * t[2] | t <- triples]);
  my(start = getabstime(), base = [norms[1]], spent);
  foreach (norms[^1], n,
    base = ZV_cba_extend(base, n); if (base[#base] == 1, base = base[^-1]));
  spent = getabstime() - start;
  if (Set(base) != norm_base, error("the bases differ"));
  spent;
}
