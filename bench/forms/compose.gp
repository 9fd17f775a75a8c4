\\ Prints the CPU seconds of one pass of `method` over the pairs of forms, and then the answers. The
\\ time of an empty pass over the pairs is taken off, so that the interpreter's loop does not count.
time_pairs(pairs, method) =
{
  my(L = sqrtnint(abs(pairs[1][1].disc), 4), rounds = 0, spent = 0, start, answers);
  while (spent < 500,
    start = getabstime();
    for (i = 1, 20,
      answers = if (method == "qfbnucomp", [qfbnucomp(p[1], p[2], L) | p <- pairs],
                                           [qfbcomp(p[1], p[2]) | p <- pairs]));
    spent += getabstime() - start;
    rounds += 20);
  start = getabstime();
  for (i = 1, rounds, [p[1] | p <- pairs]);
  printf("%.9f\n", (spent - (getabstime() - start)) / 1000 / rounds);
  foreach (answers, f, print(strjoin(Vec(f)[1 .. 3], " ")));
}
