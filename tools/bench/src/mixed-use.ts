import * as c from '@fourspice/cspice-style';
import * as icy from '@fourspice/icy-style';
import * as mice from '@fourspice/mice-style';
import * as fortran from '@fourspice/spicelib-style';

const ROUNDS = 20_000;

/** Shows the libraries every kind of array first, so that no figure rests on their seeing just one. */
export function useEveryKindOfArray(): void {
  const vectors = [[1, 2, 3], [0.5, 1.5, 2.5], Float64Array.of(3, 2, 1)];
  const nested = vectors.map((row) => [...row]);
  const matrices = [nested, nested.flat(), c.doubles(3, 3), c.doubles(9)];
  const outputs = [[0.5, 0.5, 0.5], c.doubles(3)];
  const scalars = [c.ref(0), c.ref<number>(), { value: 0.5 }];
  for (let i = 0; i < ROUNDS; i++) {
    const [vector, matrix, out, scalar] = [
      vectors[i % 3],
      matrices[i % 4],
      outputs[i % 2],
      scalars[i % 3],
    ];
    c.mxv_c(matrix, vector, out);
    c.mxmt_c(matrix, matrix, i % 2 ? c.doubles(3, 3) : new Array(9).fill(0.5));
    c.unorm_c(vector, out, scalar);
    c.reclat_c(vector, scalar, scalar, scalar);
    c.latcyl_c(i, 1, 0.5, scalar, scalar, scalar);
    fortran.UNORM(i % 2 ? vector : fortran.DOUBLE(3), out, scalar);
    icy.cspice_mxv(nested, vector, icy.ref());
    mice.cspice_unorm(vector);
    if (i % 100 === 0) mice.cspice_reclat(mice.cspice_vhat(nested)[0]);
  }
}
