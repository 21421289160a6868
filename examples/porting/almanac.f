C     The sky during the solar eclipse of 2024 April 8. Run it in the
C     folder of the sample kernels.

      PROGRAM ALMANC
      IMPLICIT NONE
      INTEGER          LBCELL, NBODY
      PARAMETER      ( LBCELL = -5, NBODY = 4 )
      DOUBLE PRECISION DPR, SPD, VNORMG
      INTEGER          WNCARD
      LOGICAL          FAILED

      CHARACTER*8      NAMES(NBODY)
      CHARACTER*24     FROM, TO
      CHARACTER*25     MESSGE
      DOUBLE PRECISION ET, LT, RA, DEC, RADIUS, LON, LAT, LEFT, RIGHT
      DOUBLE PRECISION DAY, STATE(6), POS(3), FIXED(3), ROTATE(3,3)
      DOUBLE PRECISION RANGE(NBODY), NEAR(LBCELL:200)
      INTEGER          CODE, I, J, ORDER(NBODY)
      LOGICAL          FOUND
      DATA NAMES / 'SUN', 'MOON', 'VENUS', 'MERCURY' /

      CALL FURNSH ( 'samples.tm' )
      CALL STR2ET ( '2024 Apr 8 18:17', ET )

      WRITE (*,'(A,T12,A)') 'Body',
     .   'ID   RA (deg)  Dec (deg)   Range (km)   km/s'
      DO I = 1, NBODY
         CALL BODN2C ( NAMES(I), CODE, FOUND )
         IF ( .NOT. FOUND ) CYCLE
         CALL SPKEZR ( NAMES(I), ET, 'J2000', 'LT+S', 'EARTH',
     .                 STATE, LT )
         CALL RECRAD ( STATE, RANGE(I), RA, DEC )
         WRITE (*,'(A,I5,2F11.6,1PE13.5,0PF7.3)') NAMES(I), CODE,
     .      RA * DPR(), DEC * DPR(), RANGE(I), VNORMG(STATE(4), 3)
      END DO
      CALL ORDERD ( RANGE, NBODY, ORDER )
      WRITE (*,'(4A)') 'Nearest: ',    TRIM( NAMES(ORDER(1)) ),
     .                 '; farthest: ', TRIM( NAMES(ORDER(NBODY)) )

      WRITE (*,'(/A)') 'J2000 to IAU_EARTH'
      CALL PXFORM ( 'J2000', 'IAU_EARTH', ET, ROTATE )
      DO I = 1, 3
         WRITE (*,'(3F13.9)') ( ROTATE(I,J), J = 1, 3 )
      END DO
      CALL SPKPOS ( 'MOON', ET, 'J2000', 'NONE', 'EARTH', POS, LT )
      CALL MXV    ( ROTATE, POS, FIXED )
      CALL RECLAT ( FIXED, RADIUS, LON, LAT )
      WRITE (*,'(A,2F10.4)') 'The Moon is over', LON*DPR(), LAT*DPR()

      WRITE (*,'(/A)') 'Days that start with the Moon within 370000 km'
      CALL SSIZED ( 200, NEAR )
      DO I = 1, 90
         DAY = ET + ( I - 1 ) * SPD()
         CALL SPKPOS ( 'MOON', DAY, 'J2000', 'NONE', 'EARTH', POS, LT )
         IF ( VNORMG(POS, 3) .LT. 3.7D5 )
     .      CALL WNINSD ( DAY, ET + I * SPD(), NEAR )
      END DO
      DO I = 1, WNCARD( NEAR )
         CALL WNFETD ( NEAR, I, LEFT, RIGHT )
         CALL ET2UTC ( LEFT,  'C', 3, FROM )
         CALL ET2UTC ( RIGHT, 'C', 3, TO )
         WRITE (*,'(I2,2X,A," to ",A)') I, FROM, TO
      END DO

      CALL ERRACT ( 'SET', 'RETURN' )
      CALL ERRPRT ( 'SET', 'NONE' )
      CALL STR2ET ( '2061 Jul 28', ET )
      CALL SPKPOS ( 'MOON', ET, 'J2000', 'NONE', 'EARTH', POS, LT )
      IF ( FAILED() ) THEN
         CALL GETMSG ( 'SHORT', MESSGE )
         WRITE (*,'(/2A)') 'In 2061: ', TRIM( MESSGE )
         CALL RESET
      END IF
      END
