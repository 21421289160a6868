% The sky during the solar eclipse of 2024 April 8. Run it in the folder of the sample kernels.

function almanac()
  names = {'SUN', 'MOON', 'VENUS', 'MERCURY'};
  ranges = zeros(1, numel(names));

  cspice_furnsh('samples.tm');
  et = cspice_str2et('2024 Apr 8 18:17');

  fprintf('Body       ID   RA (deg)  Dec (deg)   Range (km)   km/s\n');
  for i = 1:numel(names)
    [code, found] = cspice_bodn2c(names{i});
    if ~found
      continue
    end
    state = cspice_spkezr(names{i}, et, 'J2000', 'LT+S', 'EARTH');
    [range, ra, dec] = cspice_recrad(state(1:3));
    ranges(i) = range;
    fprintf('%-8s%5d%11.6f%11.6f%13.5E%7.3f\n', names{i}, code, ...
            [ra, dec] * cspice_dpr, range, cspice_vnorm(state(4:6)));
  end
  [~, order] = sort(ranges);
  fprintf('Nearest: %s; farthest: %s\n', names{order(1)}, names{order(end)});

  fprintf('\nJ2000 to IAU_EARTH\n');
  rotate = cspice_pxform('J2000', 'IAU_EARTH', et);
  fprintf('%13.9f%13.9f%13.9f\n', rotate');
  pos = cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH');
  [~, lon, lat] = cspice_reclat(rotate * pos);
  fprintf('The Moon is over%10.4f%10.4f\n', [lon, lat] * cspice_dpr);

  fprintf('\nDays that start with the Moon within 370000 km\n');
  days = et + (0:90) * cspice_spd;
  distances = cspice_vnorm(cspice_spkpos('MOON', days, 'J2000', 'NONE', 'EARTH'));
  near = zeros(0, 1);
  for i = 1:90
    if distances(i) < 370000
      near = cspice_wninsd(days(i), days(i + 1), near);
    end
  end
  for i = 1:cspice_wncard(near)
    [left, right] = cspice_wnfetd(near, i);
    utc = cspice_et2utc([left, right], 'C', 3);
    fprintf('%2d  %s to %s\n', i, utc(1, :), utc(2, :));
  end

  try
    cspice_spkpos('MOON', cspice_str2et('2061 Jul 28'), 'J2000', 'NONE', 'EARTH');
  catch err
    fprintf('\nIn 2061: %s\n', regexp(err.message, 'SPICE\(\w+\)', 'match', 'once'));
  end
end
