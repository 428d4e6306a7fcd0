function assert_survives_edits(G)
  % Replaces each field of a game struct, and the first entry of each cell in it, with many wrong
  % things. Every function must refuse what can be no game, and may only answer or refuse the rest.
  never = {[], {}, 'text', NaN, Inf, 1i, {{1}}, struct(), struct('a', {1, 2}), @sin, ...
           zeros(0, 3), ...
           cell(1, 2), cell(1, 70)};
  perhaps = {0, -1, 1.5, 2, 1e6, 1e18, 1e300, true, int8([1 2]), single([2; 3]), sparse([1 2]), ...
             ones(2, 2), ones(2, 2, 2), ones(1, 70), 1:70, [2 2]};
  values = [never, perhaps];
  for field = fieldnames(G).'
    try_functions(rmfield(G, field{1}), true);
    for k = 1:numel(values)
      edited = G;
      edited.(field{1}) = values{k};
      try_functions(edited, k <= numel(never));
      if iscell(G.(field{1}))
        edited = G;
        edited.(field{1}){1} = values{k};
        try_functions(edited, k <= numel(never));
      end
    end
  end
  try_functions([G, G], true);
  try_functions(G([]), true);
end

function try_functions(G, must_refuse)
  calls = {@() nashd_solve(G), @() nashd_expand(G), @() nashd_pure(G), @() nashd_qre(G, 1), ...
           @() fictitious_play(G, 'MaxIter', 3), @() regret_match(G, 'MaxIter', 3), ...
           @() nashd_dominance(G), @() show_quietly(G)};
  for call = calls
    identifier = '';
    try
      result = call{1}();
    catch fault
      identifier = ['error ' fault.identifier];
    end
    assert(any(strcmp(identifier, {'error nashd:badGame', 'error nashd:tooLarge'})) || ...
           (isempty(identifier) && ~must_refuse && exist('result', 'var')), ...
           '%s gave "%s" for %s', func2str(call{1}), identifier, disp(G));
  end
end

function text = show_quietly(G)
  text = evalc('nashd_show(G, fictitious_play(G, ''MaxIter'', 1))');
end
