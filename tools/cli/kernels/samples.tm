KPL/MK

Fourspice's sample kernels. Each file says where its figures come from.

\begindata
  KERNELS_TO_LOAD = ( 'leapseconds.tls'
                      'planets.tpc'
                      'de421-excerpt.bsp' )
\begintext
