; The sky during the solar eclipse of 2024 April 8. Run it in the folder of the sample kernels.

pro almanac
  compile_opt idl2
  names = ['SUN', 'MOON', 'VENUS', 'MERCURY']
  n = n_elements(names)
  ranges = dblarr(n)

  cspice_furnsh, 'samples.tm'
  cspice_str2et, '2024 Apr 8 18:17', et

  print, 'Body       ID   RA (deg)  Dec (deg)   Range (km)   km/s'
  for i = 0, n - 1 do begin
    cspice_bodn2c, names[i], code, found
    if ~found then continue
    cspice_spkezr, names[i], et, 'J2000', 'LT+S', 'EARTH', state, ltime
    cspice_recrad, state[0:2], range, ra, dec
    ranges[i] = range
    print, names[i], code, [ra, dec] * cspice_dpr(), range, cspice_vnorm(state[3:5]), $
      format='(A-8,I5,2F11.6,E13.5,F7.3)'
  endfor
  cspice_orderd, ranges, order
  print, names[order[0]], names[order[n - 1]], format='(%"Nearest: %s; farthest: %s")'

  print, format='(/"J2000 to IAU_EARTH")'
  cspice_pxform, 'J2000', 'IAU_EARTH', et, matrix
  print, matrix, format='(3F13.9)'
  cspice_spkpos, 'MOON', et, 'J2000', 'NONE', 'EARTH', pos, ltime
  fixed = transpose(matrix) # pos
  cspice_reclat, fixed, radius, lon, lat
  print, [lon, lat] * cspice_dpr(), format='("The Moon is over",2F10.4)'

  print, format='(/"Days that start with the Moon within 370000 km")'
  days = et + dindgen(91) * cspice_spd()
  cspice_spkpos, 'MOON', days, 'J2000', 'NONE', 'EARTH', track, ltimes
  near = cspice_celld(200)
  for i = 0, 89 do $
    if cspice_vnorm(track[*, i]) lt 3.7d5 then cspice_wninsd, days[i], days[i + 1], near
  for i = 0, cspice_wncard(near) - 1 do begin
    cspice_wnfetd, near, i, left, right
    cspice_et2utc, [left, right], 'C', 3, utc
    print, i + 1, utc, format='(I2,2X,A," to ",A)'
  endfor

  catch, status
  if status eq 0 then begin
    cspice_str2et, '2061 Jul 28', et
    cspice_spkpos, 'MOON', et, 'J2000', 'NONE', 'EARTH', pos, ltime
  endif else begin
    catch, /cancel
    print, stregex(!error_state.msg, 'SPICE\([A-Z]+\)', /extract), format='(/"In 2061: ",A)'
  endelse
end
