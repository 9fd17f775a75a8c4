\\ Prints the CPU seconds of one pass of quadclassunit over the discriminants, and then the invariants
\\ of each group on a line, ended by a 0.
time_groups(discriminants) =
{
  my(rounds = 0, start = getabstime(), answers);
  until (getabstime() - start >= 200, answers = [quadclassunit(D).cyc | D <- discriminants]; rounds++);
  printf("%.9f\n", (getabstime() - start) / 1000 / rounds);
  foreach (answers, invariants, print(strjoin(concat(invariants, 0), " ")));
}
