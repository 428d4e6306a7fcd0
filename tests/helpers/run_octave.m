function [status, output] = run_octave(lines, on_path)
  % Types LINES at the prompt of a fresh Octave, with the folders ON_PATH, and returns all that it
  % prints. At a prompt, Ctrl-C and errors end only the current line.
  script = tempname();
  remove = onCleanup(@() delete(script));
  file = fopen(script, 'w');
  fprintf(file, '%s\n', lines{:});
  fclose(file);
  paths = cellfun(@(folder) [' --path ' shell_quote(folder)], on_path, 'UniformOutput', false);
  octave = shell_quote(fullfile(OCTAVE_HOME(), 'bin', 'octave-cli'));
  [status, output] = system(['timeout --signal KILL 600 ' octave ' --no-history --norc --quiet ' ...
                             '--interactive --no-line-editing' paths{:} ...
                             ' < ' shell_quote(script) ' 2>&1']);
end
