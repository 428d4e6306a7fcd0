function p = gamut_parameters(owner, names, list, mode)
  % Read the parameter list of one game, graph or function into a struct with a field for each
  % of names, empty where unset. list is a cell of pairs, a struct, command-line text or empty.
  %
  % p.mode travels with the values:
  %   owner         the class or family, for messages
  %   random        whether unset parameters are drawn
  %   rescales      whether the payoffs will be normalised or rounded
  %   command_line  whether the caller wrote GAMUT's command line
  mode.owner = owner;
  p = cell2struct(cell(size(names)), names, 2);
  if ~isempty(list)
    if ischar(list) && isrow(list)
      list = gamut_command_line(list);
    elseif ~iscell(list)
      list = {list};
    end
    p = parse_options(['nashd_gamut: ', owner], p, list);
  end
  p.mode = mode;
end
