\\ The PARI/GP baselines in degree above 2. Read bench/refine/refine.gp first, for coprime_ideals.

\\ Prints the indices of the coprime base of ideals that are given by their bases. Z[x] is maximal.
print_base(polynomial, bases) =
{
  my(nf = nfinit(Polrev(polynomial)));
  my(inputs = [mathnf(Mat([nfalgtobasis(nf, Polrev(row)) | row <- basis])) | basis <- bases]);
  foreach (vecsort([idealnorm(nf, ideal) | ideal <- coprime_ideals(nf, inputs)]), n, print(n));
}

\\ The relations that LLL suggests for logarithms of `bits` bits, as columns. Nothing is proved.
likely_relations(f, numbers, bits) =
{
  localbitprec(bits + 128);
  my(places = [z | z <- polroots(f), imag(z) >= 0], m = #numbers, s = #places);
  my(logs = matrix(s, m, i, j, log(subst(numbers[j], 'x, places[i]))));
  my(images = matconcat([real(logs), matrix(s, s); imag(logs), 2 * Pi * matid(s)]));
  my(change = qflll(matconcat([matid(m + s); round(images << bits)])), errors = images * change);
  Mat([change[1..m, j] | j <- [1..m + s], normlp(errors[, j]) < 2.^(-bits - 32)]);
}

\\ Prints the CPU seconds of one call, at the least power of 2 as precision that gives `expected`.
time_relations(polynomial, elements, expected) =
{
  my(f = Polrev(polynomial), numbers = [Polrev(e[^-1]) / e[#e] | e <- elements]);
  for (k = 2, 10,
    my(start = getabstime(), found = likely_relations(f, numbers, 2^k), spent = getabstime() - start);
    if (mathnf(found) == mathnf(Mat([row~ | row <- expected])), return(print(spent / 1000.))));
  error("the relations differ");
}

\\ Prints the CPU seconds for the norms by the faster of two functions. `expected` is their sum.
time_norms(polynomial, elements, expected) =
{
  my(f = Polrev(polynomial), numbers = [Polrev(e[^-1]) | e <- elements], best = oo);
  foreach ([a -> norm(Mod(a, f)), a -> polresultant(f, a)], way,
    my(start = getabstime(), norms = apply(way, numbers));
    best = min(best, getabstime() - start);
    if (vecsum(abs(norms)) != expected, error("the norms differ")));
  print(best / 1000.);
}
