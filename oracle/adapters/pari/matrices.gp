\\ The normal forms. PARI's conventions are the protocol's, but it drops the zero columns of a
\\ Hermite form, and it has no matrix with rows and without columns.

read_matrix(rows) = matrix(#rows, #rows[1], i, j, rows[i][j]);
write_matrix(M) = vector(matsize(M)[1], i, M[i, ]);
has_entries(rows) = #rows && #rows[1];

column_hnf(rows) =
{
  my(H, U);
  if (!has_entries(rows), return([["matrix", rows], ["U", []]]));
  [H, U] = mathnf(read_matrix(rows), 1);
  [["matrix", vector(#rows, i, concat(vector(#U - #H), if (#H, H[i, ], [])))], ["U", write_matrix(U)]];
}

column_snf(rows) =
{
  my(U, V, S);
  if (!has_entries(rows), return([["matrix", rows], ["U", write_matrix(matid(#rows))], ["V", []]]));
  [U, V, S] = matsnf(read_matrix(rows), 1);
  [["matrix", write_matrix(S)], ["U", write_matrix(U)], ["V", write_matrix(V)]];
}

\\ By rows, both forms are mirror images of PARI's.
mirrored(rows) = Vecrev(apply(Vecrev, rows));
transposed(rows) = write_matrix(read_matrix(rows)~);

op_hnf(rows, convention = "columns") =
{
  my(H, U);
  if (convention != "rows", return(column_hnf(rows)));
  if (!has_entries(rows), return([["matrix", rows], ["U", write_matrix(matid(#rows))]]));
  [H, U] = [f[2] | f <- column_hnf(Vecrev(transposed(rows)))];
  [["matrix", mirrored(transposed(H))], ["U", Vecrev(transposed(U))]];
}

op_snf(rows, convention = "columns") =
{
  my(S, U, V);
  if (convention != "rows", return(column_snf(rows)));
  [S, U, V] = [f[2] | f <- column_snf(rows)];
  [["matrix", mirrored(S)], ["U", Vecrev(U)], ["V", apply(Vecrev, V)]];
}
