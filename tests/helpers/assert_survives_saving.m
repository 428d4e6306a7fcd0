function assert_survives_saving(G)
  % A game struct comes back from each of Octave's file formats as the same game.
  file = tempname();
  remove = onCleanup(@() delete(file));
  formats = {{'-text'}, {'-binary'}, {'-v6'}, {'-v7'}, {'-text', '-zip'}, {'-binary', '-zip'}};
  single_formats = {{'-float-binary'}};
  if getfield(feval('__octave_config_info__', 'build_features'), 'HDF5')
    formats{end + 1} = {'-hdf5'};
    single_formats{end + 1} = {'-float-hdf5'};
  end
  for format = formats
    save(format{1}{:}, file, 'G');
    assert(nashd_expand(load(file).G), nashd_expand(G));
    assert(nashd_solve(load(file).G), nashd_solve(G));
  end
  for format = single_formats
    save(format{1}{:}, file, 'G');
    assert(nashd_expand(load(file).G), nashd_expand(G), 1e-6);
  end
  clear('remove');
end
