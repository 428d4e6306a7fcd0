function request = gamut_request(args)
  % Sort the arguments of nashd_gamut into the class, the list of its own parameters, the mode in
  % which they are read (see gamut_parameters), and the checked options that all classes share.
  first = args{1};
  if isstring(first)
    first = char(first);
  end
  if ~(ischar(first) && isrow(first))
    error('nashd:badOption', ['nashd_gamut: the first argument must be a class name or a ', ...
                              'GAMUT command line; nashd_gamut() lists the classes']);
  end
  mode = struct('random', false, 'rescales', false, 'command_line', any(first == '-'));
  list = args(2:end);
  if mode.command_line
    [name, words] = take_class(gamut_command_line(first));
    list = [words, list];
  else
    name = first;
  end
  request.class = gamut_classes(name);

  own = [{'players', 'actions'}, request.class.parameters];
  shared = {'Seed', 'random_seed', 'random_params', 'normalize', 'min_payoff', 'max_payoff', ...
            'int_payoffs', 'int_mult', 'output', 'f'};
  p = gamut_parameters(request.class.name, [own, shared], list, mode);
  request.list = {rmfield(p, [shared, {'mode'}])};

  p = gamut_number(p, 'random_seed', 'whole', [-2^63, 2^63], [], 0);
  request.seed = p.random_seed;
  if ~isempty(p.Seed)
    p = gamut_number(p, 'Seed', 'whole', [0, flintmax]);
    request.seed = p.Seed;
  end
  p = gamut_number(p, 'random_params', 'flag', [0, 1], [], ~mode.command_line);
  p = gamut_number(p, 'int_payoffs', 'flag', [0, 1], [], 0);
  p = gamut_number(p, 'int_mult', 'whole', [1, flintmax], [], 10000);
  p = read_normalization(p);
  for field = {'normalize', 'min_payoff', 'max_payoff', 'int_payoffs', 'int_mult'}
    request.(field{1}) = p.(field{1});
  end
  mode.random = p.random_params == 1;
  mode.rescales = p.normalize || p.int_payoffs;
  request.mode = mode;
end

function [name, list] = take_class(list)
  at = 2 * find(strcmpi(list(1:2:end), 'g')) - 1;
  if ~isscalar(at) || ~ischar(list{at + 1})
    error('nashd:badOption', ['nashd_gamut: the command line must name one class; ', ...
                              'write for example -g RandomGame']);
  end
  name = list{at + 1};
  list(at:at + 1) = [];
end

function p = read_normalization(p)
  p = gamut_number(p, 'normalize', 'flag', [0, 1], [], 0);
  has_bound = ~[isempty(p.min_payoff), isempty(p.max_payoff)];
  if p.mode.command_line
    gamut_require(p, ~p.normalize || all(has_bound), ...
                  '-normalize has no range; give -min_payoff and -max_payoff');
  else
    gamut_require(p, p.normalize || ~any(has_bound), ...
                  'min_payoff and max_payoff do nothing alone; add ''normalize'', true');
  end
  p = gamut_number(p, 'min_payoff', 'real', [-realmax, realmax], [], 0);
  p = gamut_number(p, 'max_payoff', 'real', [-realmax, realmax], [], 1);
  gamut_require(p, ~p.normalize || p.min_payoff < p.max_payoff, ...
                'the payoff range is empty; make min_payoff less than max_payoff');
end
