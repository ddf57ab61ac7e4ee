<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>hta</name>
    <message>
        <source>Time (seconds)</source>
        <translation>Tempo (segundos)</translation>
    </message>
    <message>
        <source>Seconds of construction and search.</source>
        <translation>Segundos de construção e busca.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterações</translation>
    </message>
    <message>
        <source>Stop after this many; a seed then always gives the same plan.</source>
        <translation>Para após este número; assim, uma semente dá sempre o mesmo plano.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Another seed gives another search.</source>
        <translation>Outra semente dá outra busca.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Núcleos</translation>
    </message>
    <message>
        <source>Cores that the method may use.</source>
        <translation>Núcleos do processador que o método pode usar.</translation>
    </message>
    <message>
        <source>routing</source>
        <translation>roteirização</translation>
    </message>
    <message>
        <source>clustering</source>
        <translation>agrupamento</translation>
    </message>
    <message>
        <source>districting</source>
        <translation>distritamento</translation>
    </message>
    <message>
        <source>There is no {problem} method “{name}”. Choose one of {known}.</source>
        <translation>Não existe o método de {problem} “{name}”. Escolha um destes: {known}.</translation>
    </message>
    <message>
        <source>No method can keep these rules together: {rules}. Remove some of them.</source>
        <translation>Nenhum método cumpre estas regras juntas: {rules}. Retire algumas.</translation>
    </message>
    <message>
        <source>The method {name} cannot handle {rules}. Use {able}.</source>
        <translation>O método {name} não trabalha com {rules}. Use {able}.</translation>
    </message>
    <message>
        <source>one of {choices}</source>
        <translation>um destes: {choices}</translation>
    </message>
    <message>
        <source>on or off</source>
        <translation>on ou off</translation>
    </message>
    <message>
        <source>a whole number from {low} to {high}</source>
        <translation>um número inteiro de {low} a {high}</translation>
    </message>
    <message>
        <source>a number from {low} to {high}</source>
        <translation>um número de {low} a {high}</translation>
    </message>
    <message>
        <source>LOW-HIGH, rising whole numbers from {low} to {high}</source>
        <translation>MENOR-MAIOR, inteiros crescentes de {low} a {high}</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>The setting {name} cannot be “{text}”. Give {accepts}.</source>
        <translation>O parâmetro {name} não pode ser “{text}”. Informe {accepts}.</translation>
    </message>
    <message>
        <source>This method has no settings. Leave {name} out.</source>
        <translation>Este método não tem parâmetros. Retire {name}.</translation>
    </message>
    <message>
        <source>There is no setting “{name}” here. There are: {known}.</source>
        <translation>Aqui não existe o parâmetro “{name}”. Existem: {known}.</translation>
    </message>
    <message>
        <source>Give every place a position, or give a distance matrix.</source>
        <translation>Dê uma posição a cada local, ou informe uma matriz de distâncias.</translation>
    </message>
    <message>
        <source>A matrix needs {size} rows and columns, and no negative values.</source>
        <translation>A matriz precisa ter {size} linhas e colunas, sem valores negativos.</translation>
    </message>
    <message>
        <source>These ids are used more than once: {ids}. Give each row an id of its own.</source>
        <translation>Estes ids aparecem mais de uma vez: {ids}. Dê a cada linha um id próprio.</translation>
    </message>
    <message>
        <source>The amount of {ids} is negative or not a number. Give 0 or more.</source>
        <translation>A quantidade de {ids} é negativa ou não é um número. Informe 0 ou mais.</translation>
    </message>
    <message>
        <source>HTA control</source>
        <translation>Controle HTA</translation>
    </message>
    <message>
        <source>Let the shape of the cost curve steer the search.</source>
        <translation>Deixa a forma da curva de custo guiar a busca.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regras</translation>
    </message>
    <message>
        <source>Which level follows which shape of the cost curve. The lower its two numbers, the higher the temperature and the larger the ruin.</source>
        <translation>Qual nível segue cada forma da curva de custo: improving (melhorando), stagnating (estagnada), ascending (subindo), descending (descendo). Quanto menores os dois números, maiores a temperatura e a destruição.</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Horizonte</translation>
    </message>
    <message>
        <source>Rounds of a few thousand iterations between two readings of the curve.</source>
        <translation>Rodadas de alguns milhares de iterações entre duas leituras da curva.</translation>
    </message>
    <message>
        <source>First temperature</source>
        <translation>Temperatura inicial</translation>
    </message>
    <message>
        <source>How large a rise is accepted at first, in distances between neighbours.</source>
        <translation>O tamanho da piora aceita no início, em distâncias entre vizinhos.</translation>
    </message>
    <message>
        <source>Last temperature</source>
        <translation>Temperatura final</translation>
    </message>
    <message>
        <source>The same, before the closing quench. By default 1.2 up to 100 points, falling to 0.3 at 400.</source>
        <translation>O mesmo, antes do resfriamento final. O padrão é 1,2 até 100 pontos, caindo para 0,3 com 400.</translation>
    </message>
    <message>
        <source>Ruin</source>
        <translation>Destruição</translation>
    </message>
    <message>
        <source>The most points that are taken out round one spot.</source>
        <translation>O máximo de pontos retirados em torno de um local.</translation>
    </message>
    <message>
        <source>Relocation</source>
        <translation>Realocação</translation>
    </message>
    <message>
        <source>The share of iterations that move a median.</source>
        <translation>A fração das iterações que move uma mediana.</translation>
    </message>
    <message>
        <source>These points are in no cluster: {ids}.</source>
        <translation>Estes pontos não estão em nenhum grupo: {ids}.</translation>
    </message>
    <message>
        <source>The plan has {count} {count:cluster|clusters}, not {wanted}.</source>
        <translation>O plano tem {count} {count:grupo|grupos}, e não {wanted}.</translation>
    </message>
    <message>
        <source>Cluster {cluster} weighs {weight}, but may hold {capacity}.</source>
        <translation>O grupo {cluster} pesa {weight}, mas comporta {capacity}.</translation>
    </message>
    <message>
        <source>Cluster {cluster} has no point that all of its other points have a way to.</source>
        <translation>O grupo {cluster} não tem um ponto ao qual todos os outros cheguem.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Moves medians and reassigns the points round them, under annealing that HTA steers. For any size.</source>
        <translation>Move medianas e redistribui os pontos em volta delas, com um recozimento guiado pelo HTA. Para qualquer tamanho.</translation>
    </message>
    <message>
        <source>Adaptive tabu search (HTA)</source>
        <translation>Busca tabu adaptativa (HTA)</translation>
    </message>
    <message>
        <source>The thesis&apos;s tabu search, tightened and relaxed by the shape of its cost curve.</source>
        <translation>A busca tabu da tese, restringida e relaxada conforme a forma da sua curva de custo.</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Busca tabu</translation>
    </message>
    <message>
        <source>Makes the best swap or move, and for a while lets no point go back.</source>
        <translation>Faz a melhor troca ou mudança e, por algum tempo, não deixa nenhum ponto voltar.</translation>
    </message>
    <message>
        <source>Descent</source>
        <translation>Descida</translation>
    </message>
    <message>
        <source>Swaps points, then moves them, for as long as that helps.</source>
        <translation>Troca pontos e depois os move, enquanto isso ajudar.</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Construção</translation>
    </message>
    <message>
        <source>Spreads the medians out, and gives each point to the nearest one with room.</source>
        <translation>Espalha as medianas e dá cada ponto à mais próxima que tenha espaço.</translation>
    </message>
    <message>
        <source>a given start</source>
        <translation>um plano inicial dado</translation>
    </message>
    <message>
        <source>The capacity is negative or not a number. Give 0 or more.</source>
        <translation>A capacidade é negativa ou não é um número. Informe 0 ou mais.</translation>
    </message>
    <message>
        <source>{points} {points:point|points} cannot make {clusters} clusters. Ask for 1 to {points}.</source>
        <translation>{points} {points:ponto não forma|pontos não formam} {clusters} grupos. Peça de 1 a {points}.</translation>
    </message>
    <message>
        <source>Point {point} weighs {weight}, but a cluster holds {capacity}. Raise the capacity.</source>
        <translation>O ponto {point} pesa {weight}, mas um grupo comporta {capacity}. Aumente a capacidade.</translation>
    </message>
    <message>
        <source>The points weigh {total}, but {clusters} {clusters:cluster holds|clusters hold} {room}. Raise the capacity to at least {least}, or ask for more clusters.</source>
        <translation>Os pontos pesam {total}, mas {clusters} {clusters:grupo comporta|grupos comportam} {room}. Aumente a capacidade para pelo menos {least}, ou peça mais grupos.</translation>
    </message>
    <message>
        <source>However the points are shared out, some cluster weighs {least} or more, but a cluster holds {capacity}. Raise the capacity, or ask for more clusters.</source>
        <translation>Em qualquer divisão dos pontos, algum grupo pesa {least} ou mais, mas um grupo comporta {capacity}. Aumente a capacidade, ou peça mais grupos.</translation>
    </message>
    <message>
        <source>{order} finds no room for every point, so the start comes from {other}.</source>
        <translation>{order} não acha lugar para todos os pontos; por isso a solução inicial vem de {other}.</translation>
    </message>
    <message>
        <source>No construction finds room for every point, so the start has overfull clusters.</source>
        <translation>Nenhuma construção acha lugar para todos os pontos; por isso a solução inicial tem grupos acima da capacidade.</translation>
    </message>
    <message>
        <source>This method keeps every distance, so it takes at most {most} points, not {count}. Use auto.</source>
        <translation>Este método guarda todas as distâncias e por isso aceita até {most} pontos, e não {count}. Use auto.</translation>
    </message>
    <message>
        <source>Which points choose a median first: the nearest (HFD), those with most to lose (HFA), the heaviest (HFp), or the nearest for their weight (HFDp).</source>
        <translation>Quais pontos escolhem primeiro uma mediana: os mais próximos (HFD), os que mais têm a perder (HFA), os mais pesados (HFp) ou os mais próximos em relação ao peso (HFDp).</translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation>Estratégia</translation>
    </message>
    <message>
        <source>Make the first move that helps (M1), or the best one (MM).</source>
        <translation>Faz o primeiro movimento que melhora (M1), ou o melhor de todos (MM).</translation>
    </message>
    <message>
        <source>Tenure</source>
        <translation>Duração tabu</translation>
    </message>
    <message>
        <source>Iterations for which a move may not be undone. By default a quarter to half of the points.</source>
        <translation>Iterações em que um movimento não pode ser desfeito. O padrão vai de um quarto à metade dos pontos.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Iterations in all. By default 2,000 for 50 points, 5,000 for 100, and so on.</source>
        <translation>Total de iterações. O padrão é 2.000 para 50 pontos, 5.000 para 100, e assim por diante.</translation>
    </message>
    <message>
        <source>Iterations between two readings of the cost curve. By default a tenth to a fifth of the points.</source>
        <translation>Iterações entre duas leituras da curva de custo. O padrão vai de um décimo a um quinto dos pontos.</translation>
    </message>
    <message>
        <source>Patience</source>
        <translation>Paciência</translation>
    </message>
    <message>
        <source>Stop after this many iterations with no new best. By default 2,000 for 50 points, 5,000 for 100, and so on.</source>
        <translation>Para após este número de iterações sem melhora. O padrão é 2.000 para 50 pontos, 5.000 para 100, e assim por diante.</translation>
    </message>
    <message>
        <source>Which level of restriction follows which shape of the cost curve.</source>
        <translation>Qual nível de restrição segue cada forma da curva de custo: improving (melhorando), stagnating (estagnada), ascending (subindo), descending (descendo).</translation>
    </message>
    <message>
        <source>Adaptive control</source>
        <translation>Controle adaptativo</translation>
    </message>
    <message>
        <source>Off holds the search at the table&apos;s start level.</source>
        <translation>Desligado, mantém a busca no nível inicial da tabela.</translation>
    </message>
    <message>
        <source>Rounds of redrawing in a stage of usual length.</source>
        <translation>Rodadas de redesenho em um estágio de duração normal.</translation>
    </message>
    <message>
        <source>Which level follows each pattern of the cost.</source>
        <translation>Qual nível segue cada padrão do custo: improving (melhorando), stagnating (estagnada), ascending (subindo), descending (descendo).</translation>
    </message>
    <message>
        <source>These units are in no district: {ids}.</source>
        <translation>Estas unidades não estão em nenhum distrito: {ids}.</translation>
    </message>
    <message>
        <source>The plan has {count} {count:district|districts}, not {wanted}.</source>
        <translation>O plano tem {count} {count:distrito|distritos}, e não {wanted}.</translation>
    </message>
    <message>
        <source>District {district} is {deviation:+.2f}% from the ideal; the tolerance is {tolerance}%.</source>
        <translation>O distrito {district} está a {deviation:+.2f}% do ideal; a tolerância é de {tolerance}%.</translation>
    </message>
    <message>
        <source>District {district} is not contiguous: it is in several pieces.</source>
        <translation>O distrito {district} não é contíguo: está em vários pedaços.</translation>
    </message>
    <message>
        <source>District {district} is an enclave inside district {other}.</source>
        <translation>O distrito {district} é um enclave dentro do distrito {other}.</translation>
    </message>
    <message>
        <source>These units have moved despite a lock: {ids}.</source>
        <translation>Estas unidades mudaram de distrito apesar de travadas: {ids}.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Solução inicial</translation>
    </message>
    <message>
        <source>Districts first grow by the nearest unit (HFD), or by the nearest for its population (HFDp).</source>
        <translation>No início, os distritos crescem pela unidade mais próxima (HFD), ou pela mais próxima em relação à população (HFDp).</translation>
    </message>
    <message>
        <source>Iterations for which a unit&apos;s last move is remembered.</source>
        <translation>Iterações em que o último movimento de uma unidade é lembrado.</translation>
    </message>
    <message>
        <source>Iterations in a stage of usual length.</source>
        <translation>Iterações em um estágio de duração normal.</translation>
    </message>
    <message>
        <source>Stop after this many iterations with no better plan.</source>
        <translation>Para após este número de iterações sem um plano melhor.</translation>
    </message>
    <message>
        <source>Threshold scale</source>
        <translation>Escala dos limiares</translation>
    </message>
    <message>
        <source>Multiplies the rules&apos; thresholds. One move changes less of the cost on a larger map.</source>
        <translation>Multiplica os limiares das regras. Em um mapa maior, um movimento muda uma parte menor do custo.</translation>
    </message>
    <message>
        <source>{units} units in {districts} districts are too many for the method hta. Use auto.</source>
        <translation>{units} unidades em {districts} distritos são demais para o método hta. Use auto.</translation>
    </message>
    <message>
        <source>Redraws a few neighbouring districts at a time, from coarse to fine. It keeps every rule.</source>
        <translation>Redesenha alguns distritos vizinhos de cada vez, do geral para o detalhe. Cumpre todas as regras.</translation>
    </message>
    <message>
        <source>Adaptive tabu search</source>
        <translation>Busca tabu adaptativa</translation>
    </message>
    <message>
        <source>Moves and swaps units across borders, keeping districts in one piece. HTA steers the search.</source>
        <translation>Move e troca unidades nas divisas, mantendo cada distrito em um só pedaço. O HTA guia a busca.</translation>
    </message>
    <message>
        <source>Tabu search with repair</source>
        <translation>Busca tabu com reparo</translation>
    </message>
    <message>
        <source>The thesis&apos;s method: it clusters the units&apos; centres, then gives stray pieces to their neighbours.</source>
        <translation>O método da tese: agrupa os centros das unidades e depois entrega os pedaços soltos aos vizinhos.</translation>
    </message>
    <message>
        <source>locked districts or units</source>
        <translation>distritos ou unidades travados</translation>
    </message>
    <message>
        <source>least change</source>
        <translation>mudança mínima</translation>
    </message>
    <message>
        <source>areas to keep whole</source>
        <translation>áreas a manter inteiras</translation>
    </message>
    <message>
        <source>a graph without coordinates</source>
        <translation>um grafo sem coordenadas</translation>
    </message>
    <message>
        <source>{units} {units:unit|units} cannot make {districts} districts. Ask for 1 to {units} districts.</source>
        <translation>{units} {units:unidade não forma|unidades não formam} {districts} distritos. Peça de 1 a {units} distritos.</translation>
    </message>
    <message>
        <source>The population is 0 everywhere. Choose another column.</source>
        <translation>A população é 0 em toda parte. Escolha outra coluna.</translation>
    </message>
    <message>
        <source>The tolerance must be a number, 0 or more.</source>
        <translation>A tolerância deve ser um número, 0 ou mais.</translation>
    </message>
    <message>
        <source>This graph lacks the lengths or positions that {objective} needs. Use cut-edges.</source>
        <translation>Este grafo não tem os comprimentos ou as posições de que {objective} precisa. Use arestas cortadas (cut-edges).</translation>
    </message>
    <message>
        <source>Locks and least change need a plan to start from. Give one.</source>
        <translation>Travas e mudança mínima precisam de um plano de partida. Informe um.</translation>
    </message>
    <message>
        <source>The start plan has no district {unknown} to lock. It has {names}.</source>
        <translation>O plano inicial não tem o distrito {unknown} para travar. Ele tem {names}.</translation>
    </message>
    <message>
        <source>The start plan has {count} districts. Ask for at least as many, blank some of them, or solve without a start plan.</source>
        <translation>O plano inicial tem {count} distritos. Peça pelo menos essa quantidade, apague alguns deles ou resolva sem plano inicial.</translation>
    </message>
    <message>
        <source>{cause} No tolerance below {least:g}% can work: raise it, or ask for other districts.</source>
        <translation>{cause} Nenhuma tolerância abaixo de {least:g}% é possível: aumente-a, ou peça outro número de distritos.</translation>
    </message>
    <message>
        <source>{cause} No tolerance below {least:g}% can work with these locks: raise it, or unlock.</source>
        <translation>{cause} Nenhuma tolerância abaixo de {least:g}% é possível com essas travas: aumente-a, ou destrave.</translation>
    </message>
    <message>
        <source>Unit {unit} alone has {population}, but a district may have {most}.</source>
        <translation>Só a unidade {unit} já tem {population}, mas um distrito pode ter {most}.</translation>
    </message>
    <message>
        <source>Only {units} {units:unit has|units have} any population, which is too few for {districts} districts.</source>
        <translation>Só {units} {units:unidade tem|unidades têm} população, o que é pouco para {districts} distritos.</translation>
    </message>
    <message>
        <source>Two of the units {ids} must share a district. That makes at least {population}, but a district may have {most}.</source>
        <translation>Duas das unidades {ids} têm de ficar no mesmo distrito. Isso soma pelo menos {population}, mas um distrito pode ter {most}.</translation>
    </message>
    <message>
        <source>The locked units of district {district} cannot be joined. Unlock some.</source>
        <translation>As unidades travadas do distrito {district} não podem ser unidas. Destrave algumas.</translation>
    </message>
    <message>
        <source>The locked units of {district} have {population}, but it may have {most}.</source>
        <translation>As unidades travadas de {district} têm {population}, mas ele pode ter {most}.</translation>
    </message>
    <message>
        <source>The locked district {district} is in {pieces} pieces, not one. Unlock it.</source>
        <translation>O distrito travado {district} está em {pieces} pedaços, e não em um. Destrave-o.</translation>
    </message>
    <message>
        <source>What is left to draw is in {pieces} {pieces:piece|separate pieces}, with {districts} {districts:district|districts} for {pieces:it|them}. Link the pieces, unlock districts or ask for more.</source>
        <translation>O que resta desenhar está em {pieces} {pieces:pedaço|pedaços separados}, com {districts} {districts:distrito|distritos} para {pieces:ele|eles}. Ligue os pedaços, destrave distritos ou peça mais.</translation>
    </message>
    <message>
        <source>The {ids:unit|units} {ids} {ids:is|are} cut off from the rest, and a population of {population} makes no whole number of districts.</source>
        <translation>{ids:A unidade|As unidades} {ids} {ids:está isolada|estão isoladas} do resto, e uma população de {population} não dá um número inteiro de distritos.</translation>
    </message>
    <message>
        <source>The {units} {units:unit|units} left to draw, with {population}, cannot make {districts} {districts:district|districts}.</source>
        <translation>Com {units} {units:unidade|unidades} por desenhar, somando {population}, não dá para formar {districts} {districts:distrito|distritos}.</translation>
    </message>
    <message>
        <source>Unit {unit} must share a district with {ids}, which it encloses or cuts off. Together they have {population}, but a district may have {most}.</source>
        <translation>A unidade {unit} tem de ficar no mesmo distrito que {ids}, que ela cerca ou isola. Juntas somam {population}, mas um distrito pode ter {most}.</translation>
    </message>
    <message>
        <source>Populations come in whole steps of {step}, so {total} cannot be shared among {districts} districts so evenly.</source>
        <translation>As populações variam em passos de {step}; por isso {total} não se divide tão igualmente entre {districts} distritos.</translation>
    </message>
    <message>
        <source>Which units choose a district first: the nearest (HFD), or the nearest for their population (HFDp).</source>
        <translation>Quais unidades escolhem primeiro um distrito: as mais próximas (HFD), ou as mais próximas em relação à população (HFDp).</translation>
    </message>
    <message>
        <source>Slack (%)</source>
        <translation>Folga (%)</translation>
    </message>
    <message>
        <source>How far above the mean population a district may be before the repair.</source>
        <translation>Quanto um distrito pode passar da população média antes do reparo.</translation>
    </message>
    <message>
        <source>Iterations for which a unit may not go back. By default a quarter to half of the units.</source>
        <translation>Iterações em que uma unidade não pode voltar. O padrão vai de um quarto à metade das unidades.</translation>
    </message>
    <message>
        <source>Iterations in all.</source>
        <translation>Total de iterações.</translation>
    </message>
    <message>
        <source>{order} finds no room for every unit, so the search first relieves the overfull districts.</source>
        <translation>{order} não acha lugar para todas as unidades; por isso a busca começa aliviando os distritos cheios demais.</translation>
    </message>
    <message>
        <source>Stray units before the repair: {strays}. Largest deviation after it: {deviation:.2f}%.</source>
        <translation>Unidades soltas antes do reparo: {strays}. Maior desvio depois dele: {deviation:.2f}%.</translation>
    </message>
    <message>
        <source>improving</source>
        <translation>melhorando</translation>
    </message>
    <message>
        <source>stagnating</source>
        <translation>estagnada</translation>
    </message>
    <message>
        <source>ascending</source>
        <translation>subindo</translation>
    </message>
    <message>
        <source>descending</source>
        <translation>descendo</translation>
    </message>
    <message>
        <source>A rule table starts with a line such as “start 3/3, loosest 8/6, base current”.</source>
        <translation>Uma tabela de regras começa com uma linha como “start 3/3, loosest 8/6, base current”.</translation>
    </message>
    <message>
        <source>A rule table ends with a row that always applies, such as “descending: same for 1h”.</source>
        <translation>Uma tabela de regras termina com uma linha que sempre se aplica, como “descending: same for 1h”.</translation>
    </message>
    <message>
        <source>The level {level} is beyond the loosest, {loosest}. Lower it.</source>
        <translation>O nível {level} passa do mais livre, {loosest}. Reduza-o.</translation>
    </message>
    <message>
        <source>The rule “{line}” is not understood. Write it like “ascending -0.02: 5/4 for 2h”.</source>
        <translation>A regra “{line}” não foi entendida. Escreva-a como “ascending -0.02: 5/4 for 2h”.</translation>
    </message>
    <message>
        <source>Takes strings of stops out and puts them back, steered by HTA. Keeps every rule.</source>
        <translation>Retira sequências de paradas e as reinsere, guiado pelo HTA. Cumpre todas as regras.</translation>
    </message>
    <message>
        <source>Let HTA push the search away when it stagnates. Off holds the start level.</source>
        <translation>Deixa o HTA empurrar a busca quando ela estagna. Desligado, mantém o nível inicial.</translation>
    </message>
    <message>
        <source>Rule table</source>
        <translation>Tabela de regras</translation>
    </message>
    <message>
        <source>The level that follows each pattern. Lower numbers push harder: the first raises the temperature, the second the number of stops removed.</source>
        <translation>O nível que segue cada padrão: improving (melhorando), stagnating (estagnada), ascending (subindo), descending (descendo). Números menores empurram mais: o primeiro eleva a temperatura; o segundo, o número de paradas retiradas.</translation>
    </message>
    <message>
        <source>The length of a stage, in blocks of 128 iterations.</source>
        <translation>A duração de um estágio, em blocos de 128 iterações.</translation>
    </message>
    <message>
        <source>Stops removed</source>
        <translation>Paradas retiradas</translation>
    </message>
    <message>
        <source>How many stops an iteration takes out and puts back, on average.</source>
        <translation>Quantas paradas uma iteração retira e reinsere, em média.</translation>
    </message>
    <message>
        <source>How much worse a plan may be at the start, in typical legs.</source>
        <translation>Quanto um plano pode piorar no início, em trechos típicos.</translation>
    </message>
    <message>
        <source>The same at the end of the run.</source>
        <translation>O mesmo, no fim da execução.</translation>
    </message>
    <message>
        <source>Share for the fleet</source>
        <translation>Fração para a frota</translation>
    </message>
    <message>
        <source>The most of the run that is spent on saving vehicles, where they count.</source>
        <translation>A maior parte da execução que se gasta em poupar veículos, quando eles contam.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} is not in the fleet.</source>
        <translation>O veículo {vehicle} não está na frota.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} drives on day {day}, which is not planned.</source>
        <translation>O veículo {vehicle} roda no dia {day}, que não faz parte do plano.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} visits {stop}, which is not a stop.</source>
        <translation>O veículo {vehicle} visita {stop}, que não é uma parada.</translation>
    </message>
    <message>
        <source>Stop {stop} is visited more than once in a day.</source>
        <translation>A parada {stop} é visitada mais de uma vez no mesmo dia.</translation>
    </message>
    <message>
        <source>Stop {stop} is visited on {days:day|days} {days}, which is not one of its patterns.</source>
        <translation>A parada {stop} é visitada {days:no dia|nos dias} {days}, o que não é uma de suas combinações de dias.</translation>
    </message>
    <message>
        <source>Stop {stop} gets {count} {count:visit|visits}, but needs {visits}.</source>
        <translation>A parada {stop} recebe {count} {count:visita|visitas}, mas precisa de {visits}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} has {count} routes on day {day}.</source>
        <translation>O veículo {vehicle} tem {count} rotas no dia {day}.</translation>
    </message>
    <message>
        <source>Day {day} has no tour.</source>
        <translation>O dia {day} não tem rota.</translation>
    </message>
    <message>
        <source>The locked route of vehicle {vehicle} has changed.</source>
        <translation>A rota travada do veículo {vehicle} mudou.</translation>
    </message>
    <message>
        <source>A routing problem needs at least one stop, one depot and one vehicle.</source>
        <translation>Um problema de roteirização precisa de pelo menos uma parada, um depósito e um veículo.</translation>
    </message>
    <message>
        <source>Vehicle {name} cannot be locked. Name a vehicle of the fleet, and give a start plan.</source>
        <translation>O veículo {name} não pode ser travado. Indique um veículo da frota e informe um plano inicial.</translation>
    </message>
    <message>
        <source>Ant-TPR always prefers fewer vehicles, so a plan with more of them may be shorter.</source>
        <translation>O Ant-TPR sempre prefere menos veículos; um plano com mais deles pode ser mais curto.</translation>
    </message>
    <message>
        <source>Ant colony with tabu search and relinking (Ant-TPR)</source>
        <translation>Colônia de formigas com busca tabu e reconexão (Ant-TPR)</translation>
    </message>
    <message>
        <source>Fraga and others&apos; method for time windows: the fewest vehicles, then the least distance.</source>
        <translation>O método de Fraga e outros para janelas de tempo: primeiro o menor número de veículos, depois a menor distância.</translation>
    </message>
    <message>
        <source>Greed (q0)</source>
        <translation>Gula (q0)</translation>
    </message>
    <message>
        <source>How often an ant takes the most appealing arc instead of drawing one.</source>
        <translation>Com que frequência uma formiga toma o arco mais atraente em vez de sortear um.</translation>
    </message>
    <message>
        <source>Evaporation (rho)</source>
        <translation>Evaporação (rho)</translation>
    </message>
    <message>
        <source>The share of an arc&apos;s pheromone that each update replaces.</source>
        <translation>A fração do feromônio de um arco que cada atualização substitui.</translation>
    </message>
    <message>
        <source>Weight of pheromone (alpha)</source>
        <translation>Peso do feromônio (alfa)</translation>
    </message>
    <message>
        <source>How much ants follow the trails.</source>
        <translation>Quanto as formigas seguem as trilhas.</translation>
    </message>
    <message>
        <source>Weight of nearness (beta)</source>
        <translation>Peso da proximidade (beta)</translation>
    </message>
    <message>
        <source>How much ants prefer short arcs.</source>
        <translation>Quanto as formigas preferem arcos curtos.</translation>
    </message>
    <message>
        <source>Solutions per iteration</source>
        <translation>Soluções por iteração</translation>
    </message>
    <message>
        <source>The most that the ants build while none beats the best of the iteration before.</source>
        <translation>O máximo que as formigas constroem enquanto nenhuma supera a melhor da iteração anterior.</translation>
    </message>
    <message>
        <source>Warm-up</source>
        <translation>Aquecimento</translation>
    </message>
    <message>
        <source>How many iterations pass before tabu search is first used.</source>
        <translation>Quantas iterações se passam até o primeiro uso da busca tabu.</translation>
    </message>
    <message>
        <source>Tabu moves</source>
        <translation>Movimentos tabu</translation>
    </message>
    <message>
        <source>A tabu search ends after this many moves with no new best.</source>
        <translation>Uma busca tabu termina após este número de movimentos sem melhora.</translation>
    </message>
    <message>
        <source>Tabu list</source>
        <translation>Lista tabu</translation>
    </message>
    <message>
        <source>For how many moves a stop may not return to a route. By default, 25% to 60% of the stops.</source>
        <translation>Por quantos movimentos uma parada não pode voltar a uma rota. O padrão vai de 25% a 60% das paradas.</translation>
    </message>
    <message>
        <source>Life of a list length</source>
        <translation>Vida de um tamanho de lista</translation>
    </message>
    <message>
        <source>After this many moves, the tabu list is given another length.</source>
        <translation>Após este número de movimentos, a lista tabu ganha outro tamanho.</translation>
    </message>
    <message>
        <source>Squeeze the smallest route</source>
        <translation>Esvaziar a menor rota</translation>
    </message>
    <message>
        <source>How many average arcs a tabu search will at first pay to take a stop off the smallest route.</source>
        <translation>Quantos arcos médios a busca tabu aceita pagar, no início, para tirar uma parada da menor rota.</translation>
    </message>
    <message>
        <source>Penalty on repeats</source>
        <translation>Penalidade por repetição</translation>
    </message>
    <message>
        <source>How strongly tabu search avoids worsening moves that it has often made. 0 turns that off.</source>
        <translation>Com que força a busca tabu evita movimentos de piora que já fez muitas vezes. 0 desliga isso.</translation>
    </message>
    <message>
        <source>Elite</source>
        <translation>Elite</translation>
    </message>
    <message>
        <source>How many good solutions are kept as guides for relinking.</source>
        <translation>Quantas soluções boas são guardadas como guias para a reconexão.</translation>
    </message>
    <message>
        <source>Least difference (%)</source>
        <translation>Diferença mínima (%)</translation>
    </message>
    <message>
        <source>The share of its arcs that a newcomer must not share with any guide.</source>
        <translation>A fração dos arcos de uma nova solução que deve ser diferente de cada guia.</translation>
    </message>
    <message>
        <source>Relink every</source>
        <translation>Reconectar a cada</translation>
    </message>
    <message>
        <source>How many iterations pass between two relinkings.</source>
        <translation>Quantas iterações se passam entre duas reconexões.</translation>
    </message>
    <message>
        <source>Candidate list (%)</source>
        <translation>Lista de candidatas (%)</translation>
    </message>
    <message>
        <source>The start draws each next stop from this share of the unrouted ones, the nearest that fit.</source>
        <translation>A construção sorteia cada próxima parada nesta fração das que faltam: as mais próximas que cabem.</translation>
    </message>
    <message>
        <source>How many of the latest swaps may not be made again.</source>
        <translation>Quantas das últimas trocas não podem ser feitas de novo.</translation>
    </message>
    <message>
        <source>Swaps accepted</source>
        <translation>Trocas aceitas</translation>
    </message>
    <message>
        <source>The best allowed swap even if it is worse, as the paper&apos;s prose says; or only improving ones, as its pseudo-code does.</source>
        <translation>A melhor troca permitida, mesmo que piore, como diz o texto do artigo; ou só as que melhoram, como faz o seu pseudocódigo.</translation>
    </message>
    <message>
        <source>best</source>
        <translation>a melhor</translation>
    </message>
    <message>
        <source>Stop after this many iterations with no new best.</source>
        <translation>Para após este número de iterações sem melhora.</translation>
    </message>
    <message>
        <source>GRASP start with tabu search</source>
        <translation>Construção GRASP com busca tabu</translation>
    </message>
    <message>
        <source>Arruda&apos;s method: a random start that favours near stops, then a tabu search that swaps stops.</source>
        <translation>O método de Arruda: uma construção aleatória que favorece paradas próximas, seguida de uma busca tabu que troca paradas.</translation>
    </message>
    <message>
        <source>This method takes up to {most} stops, and there are {stops}. Use auto.</source>
        <translation>Este método aceita até {most} paradas, e há {stops}. Use auto.</translation>
    </message>
    <message>
        <source>Which of the paper&apos;s four ways of building the first routes to use.</source>
        <translation>Qual das quatro formas do artigo usar para construir as primeiras rotas.</translation>
    </message>
    <message>
        <source>Weight of remoteness (lambda)</source>
        <translation>Peso do afastamento (lambda)</translation>
    </message>
    <message>
        <source>The higher, the sooner stops far from the depot are placed. Starts 1 and 3 use 1; the others 2.</source>
        <translation>Quanto maior, mais cedo entram as paradas distantes do depósito. As soluções iniciais 1 e 3 usam 1; as outras, 2.</translation>
    </message>
    <message>
        <source>Weight of delay (alpha 2)</source>
        <translation>Peso do atraso (alfa 2)</translation>
    </message>
    <message>
        <source>0 prices a stop by its detour, as starts 1 and 2 do; 1 by the time that it adds, as 3 and 4 do.</source>
        <translation>0 avalia uma parada pelo desvio, como nas soluções iniciais 1 e 2; 1, pelo tempo que ela acrescenta, como nas 3 e 4.</translation>
    </message>
    <message>
        <source>Weight of the edge saved (mu)</source>
        <translation>Peso da aresta poupada (mu)</translation>
    </message>
    <message>
        <source>The higher, the more a stop prefers a long edge.</source>
        <translation>Quanto maior, mais uma parada prefere uma aresta longa.</translation>
    </message>
    <message>
        <source>First stop of a route</source>
        <translation>Primeira parada da rota</translation>
    </message>
    <message>
        <source>The farthest, unless starts 3 and 4 would then repeat 1 and 2: there, the heaviest.</source>
        <translation>A mais distante, a não ser que as soluções iniciais 3 e 4 acabassem repetindo 1 e 2: nesse caso, a mais pesada.</translation>
    </message>
    <message>
        <source>farthest</source>
        <translation>a mais distante</translation>
    </message>
    <message>
        <source>heaviest</source>
        <translation>a mais pesada</translation>
    </message>
    <message>
        <source>Insertion (Solomon&apos;s I1)</source>
        <translation>Inserção (I1 de Solomon)</translation>
    </message>
    <message>
        <source>Builds the routes one at a time and does not improve them. The start of tabu and hta.</source>
        <translation>Constrói as rotas uma a uma e não as melhora. É a solução inicial de tabu e hta.</translation>
    </message>
    <message>
        <source>“{text}” is not a list of percentages. Give numbers from 0 to 100, such as 2, 5, 10.</source>
        <translation>“{text}” não é uma lista de porcentagens. Informe números de 0 a 100, como 2, 5, 10.</translation>
    </message>
    <message>
        <source>First stop (f)</source>
        <translation>Primeira parada (f)</translation>
    </message>
    <message>
        <source>The row, counted from 1, of the stop that is placed first. By default, the farthest from home.</source>
        <translation>A linha, contada a partir de 1, da parada que entra primeiro. O padrão é a mais distante da base.</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vizinhas</translation>
    </message>
    <message>
        <source>How many near stops are tried when a tour is mended after a removal.</source>
        <translation>Quantas paradas próximas são testadas ao consertar uma rota após uma remoção.</translation>
    </message>
    <message>
        <source>Stops between improvements (p1)</source>
        <translation>Paradas entre melhorias (p1)</translation>
    </message>
    <message>
        <source>The plan is improved each time that this many more stops are placed. Every value is tried.</source>
        <translation>O plano é melhorado cada vez que entra mais este número de paradas. Todos os valores são testados.</translation>
    </message>
    <message>
        <source>Stops moved together (p2)</source>
        <translation>Paradas movidas juntas (p2)</translation>
    </message>
    <message>
        <source>An improvement takes out this many stops at a time and places them again. Every value is tried.</source>
        <translation>Uma melhoria retira este número de paradas por vez e as reinsere. Todos os valores são testados.</translation>
    </message>
    <message>
        <source>Candidate lists (alpha, %)</source>
        <translation>Listas de candidatas (alfa, %)</translation>
    </message>
    <message>
        <source>Each next stop is drawn from this share of the most pressing ones. The shares are used in turn.</source>
        <translation>Cada próxima parada é sorteada nesta fração das mais urgentes. As frações são usadas uma após a outra.</translation>
    </message>
    <message>
        <source>Plans for each alpha</source>
        <translation>Planos para cada alfa</translation>
    </message>
    <message>
        <source>How many plans are built with each share.</source>
        <translation>Quantos planos são construídos com cada fração.</translation>
    </message>
    <message>
        <source>Plans improved as they grow</source>
        <translation>Planos melhorados na construção</translation>
    </message>
    <message>
        <source>How many of the first plans are also improved while being built.</source>
        <translation>Quantos dos primeiros planos também são melhorados enquanto são construídos.</translation>
    </message>
    <message>
        <source>Stops between improvements (p1, %)</source>
        <translation>Paradas entre melhorias (p1, %)</translation>
    </message>
    <message>
        <source>Those plans are improved each time that this share of the stops has been placed.</source>
        <translation>Esses planos são melhorados cada vez que entra esta fração das paradas.</translation>
    </message>
    <message>
        <source>Stops moved together (p2, %)</source>
        <translation>Paradas movidas juntas (p2, %)</translation>
    </message>
    <message>
        <source>An improvement takes out this share of the placed stops at a time and places them again.</source>
        <translation>Uma melhoria retira por vez esta fração das paradas já inseridas e as reinsere.</translation>
    </message>
    <message>
        <source>There is no stop in row {first}. Give a first stop from 1 to {stops}.</source>
        <translation>Não há parada na linha {first}. Informe uma primeira parada de 1 a {stops}.</translation>
    </message>
    <message>
        <source>Period tours by insertion (H_BPS)</source>
        <translation>Rotas periódicas por inserção (H_BPS)</translation>
    </message>
    <message>
        <source>Bertazzi, Paletta and Speranza&apos;s heuristic for one vehicle over several days.</source>
        <translation>A heurística de Bertazzi, Paletta e Speranza para um veículo ao longo de vários dias.</translation>
    </message>
    <message>
        <source>Period tours by GRASP (G_GMO)</source>
        <translation>Rotas periódicas por GRASP (G_GMO)</translation>
    </message>
    <message>
        <source>Gonçalves, Martins and Ochi&apos;s randomised version of h-bps, which keeps the best of many plans.</source>
        <translation>A versão aleatorizada de h-bps, de Gonçalves, Martins e Ochi, que fica com o melhor de muitos planos.</translation>
    </message>
    <message>
        <source>No stop was found that could move to an empty day. Allow more days, or use auto.</source>
        <translation>Nenhuma parada pôde passar para um dia vazio. Permita mais dias, ou use auto.</translation>
    </message>
    <message>
        <source>The run was stopped before the method had built a plan, so this one is only a rough one.</source>
        <translation>A execução foi interrompida antes de o método construir um plano; este é só um esboço.</translation>
    </message>
    <message>
        <source>For how many iterations a changed edge stays tabu-active: 10-20 up to 100 stops, 20-30 above.</source>
        <translation>Por quantas iterações uma aresta alterada fica tabu-ativa: 10-20 até 100 paradas, 20-30 acima disso.</translation>
    </message>
    <message>
        <source>How many iterations pass between two readings of the cost curve.</source>
        <translation>Quantas iterações se passam entre duas leituras da curva de custo.</translation>
    </message>
    <message>
        <source>Fixed tolerance</source>
        <translation>Tolerância fixa</translation>
    </message>
    <message>
        <source>How many tabu-active edges a move may touch when nothing adapts it. The lower, the stricter.</source>
        <translation>Em quantas arestas tabu-ativas um movimento pode mexer quando nada a adapta. Quanto menor, mais restrita.</translation>
    </message>
    <message>
        <source>Let the cost curve set the tolerance. When off, the fixed one holds.</source>
        <translation>Deixa a curva de custo definir a tolerância. Desligado, vale a tolerância fixa.</translation>
    </message>
    <message>
        <source>Which tolerances follow each pattern of the curve, and for how long.</source>
        <translation>Quais tolerâncias seguem cada padrão da curva, e por quanto tempo: improving (melhorando), stagnating (estagnada), ascending (subindo), descending (descendo).</translation>
    </message>
    <message>
        <source>Pureza and França&apos;s tabu search, which reads its own cost curve to tighten or relax itself.</source>
        <translation>A busca tabu de Pureza e França, que lê a própria curva de custo para se restringir ou relaxar.</translation>
    </message>
    <message>
        <source>Tabu search at a fixed tolerance</source>
        <translation>Busca tabu com tolerância fixa</translation>
    </message>
    <message>
        <source>The same search as hta, with nothing to adapt it: the paper&apos;s baseline.</source>
        <translation>A mesma busca de hta, sem nada que a adapte: a base de comparação do artigo.</translation>
    </message>
    <message>
        <source>is fixed to vehicle {fixed}, which is not available</source>
        <translation>está fixada no veículo {fixed}, que não está disponível</translation>
    </message>
    <message>
        <source>needs {skills}; no vehicle that may serve it has that</source>
        <translation>exige {skills}; nenhum veículo que pode atendê-la tem isso</translation>
    </message>
    <message>
        <source>needs {load}{unit}; the largest vehicle holds {capacity}</source>
        <translation>precisa de {load}{unit}; o maior veículo comporta {capacity}</translation>
    </message>
    <message>
        <source>there is no way from {origin} to {stop}</source>
        <translation>não há caminho de {origin} para {stop}</translation>
    </message>
    <message>
        <source>closes {close}; the earliest arrival is {arrival}</source>
        <translation>fecha às {close}; a chegada mais cedo é às {arrival}</translation>
    </message>
    <message>
        <source>the vehicle would finish at {end}; it must by {latest}</source>
        <translation>o veículo terminaria às {end}; o limite é {latest}</translation>
    </message>
    <message>
        <source>leaves no time for the driver&apos;s break</source>
        <translation>não deixa tempo para a pausa do motorista</translation>
    </message>
    <message>
        <source>takes {duration} {duration:minute|minutes} alone; the longest route may take {limit}</source>
        <translation>sozinha leva {duration} {duration:minuto|minutos}; a rota mais longa pode levar {limit}</translation>
    </message>
    <message>
        <source>is a trip of {distance} alone; the longest route may be {limit}</source>
        <translation>sozinha é uma viagem de {distance}; a rota mais longa pode ter {limit}</translation>
    </message>
    <message>
        <source>is on no route yet, or no vehicle has room or time left for it</source>
        <translation>ainda não está em nenhuma rota, ou nenhum veículo tem espaço ou tempo sobrando para ela</translation>
    </message>
    <message>
        <source>no vehicle is free</source>
        <translation>nenhum veículo está livre</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} has no way from {origin} to {stop}.</source>
        <translation>O veículo {vehicle} não tem caminho de {origin} para {stop}.</translation>
    </message>
    <message>
        <source>Stop {stop} is fixed to vehicle {fixed}, but is on {vehicle}.</source>
        <translation>A parada {stop} está fixada no veículo {fixed}, mas está em {vehicle}.</translation>
    </message>
    <message>
        <source>Stop {stop} needs {skills}, which vehicle {vehicle} lacks.</source>
        <translation>A parada {stop} exige {skills}, que o veículo {vehicle} não tem.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} carries {load}{unit}, but holds {capacity}.</source>
        <translation>O veículo {vehicle} leva {load}{unit}, mas comporta {capacity}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} reaches {stop} without having been to its pickup {pickup}.</source>
        <translation>O veículo {vehicle} chega à parada {stop} sem ter passado pela coleta {pickup}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} delivers to {stop} after a pickup.</source>
        <translation>O veículo {vehicle} entrega em {stop} depois de uma coleta.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} collects, but delivers nothing.</source>
        <translation>O veículo {vehicle} coleta, mas não entrega nada.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} collects at {stop}, but does not deliver to {delivery}.</source>
        <translation>O veículo {vehicle} coleta em {stop}, mas não entrega em {delivery}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} reaches {stop} at {arrival}; it closes at {close}.</source>
        <translation>O veículo {vehicle} chega à parada {stop} às {arrival}; ela fecha às {close}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} finishes at {end}; it must by {latest}.</source>
        <translation>O veículo {vehicle} termina às {end}; o limite é {latest}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} has no time for its break.</source>
        <translation>O veículo {vehicle} não tem tempo para a pausa.</translation>
    </message>
    <message>
        <source>The route of vehicle {vehicle} takes {duration} {duration:minute|minutes}; the limit is {limit}.</source>
        <translation>A rota do veículo {vehicle} leva {duration} {duration:minuto|minutos}; o limite é {limit}.</translation>
    </message>
    <message>
        <source>The route of vehicle {vehicle} is {distance} long; the limit is {limit}.</source>
        <translation>A rota do veículo {vehicle} tem {distance} de extensão; o limite é {limit}.</translation>
    </message>
    <message>
        <source>a longest route time</source>
        <translation>duração máxima de rota</translation>
    </message>
    <message>
        <source>a longest route distance</source>
        <translation>distância máxima de rota</translation>
    </message>
    <message>
        <source>time windows and shifts</source>
        <translation>janelas de tempo e turnos</translation>
    </message>
    <message>
        <source>breaks</source>
        <translation>pausas</translation>
    </message>
    <message>
        <source>a capacity</source>
        <translation>capacidade</translation>
    </message>
    <message>
        <source>several capacities</source>
        <translation>várias capacidades</translation>
    </message>
    <message>
        <source>pickups</source>
        <translation>coletas</translation>
    </message>
    <message>
        <source>backhauls</source>
        <translation>coletas no retorno</translation>
    </message>
    <message>
        <source>pickup-delivery pairs</source>
        <translation>pares de coleta e entrega</translation>
    </message>
    <message>
        <source>a limited fleet</source>
        <translation>frota limitada</translation>
    </message>
    <message>
        <source>more than one vehicle</source>
        <translation>mais de um veículo</translation>
    </message>
    <message>
        <source>a mixed fleet</source>
        <translation>frota mista</translation>
    </message>
    <message>
        <source>vehicle costs</source>
        <translation>custos de veículos</translation>
    </message>
    <message>
        <source>several depots</source>
        <translation>vários depósitos</translation>
    </message>
    <message>
        <source>open routes</source>
        <translation>rotas abertas</translation>
    </message>
    <message>
        <source>skills</source>
        <translation>habilidades</translation>
    </message>
    <message>
        <source>stops fixed to a vehicle</source>
        <translation>paradas fixadas em um veículo</translation>
    </message>
    <message>
        <source>locked routes</source>
        <translation>rotas travadas</translation>
    </message>
    <message>
        <source>priorities</source>
        <translation>prioridades</translation>
    </message>
    <message>
        <source>balanced workloads</source>
        <translation>jornadas equilibradas</translation>
    </message>
    <message>
        <source>several days</source>
        <translation>vários dias</translation>
    </message>
    <message>
        <source>a tour on every day</source>
        <translation>uma rota em cada dia</translation>
    </message>
    <message>
        <source>one-way distances or gaps</source>
        <translation>distâncias assimétricas ou faltantes</translation>
    </message>
    <message>
        <source>a matrix of travel times</source>
        <translation>matriz de tempos de viagem</translation>
    </message>
    <message>
        <source>fewest vehicles first</source>
        <translation>menos veículos primeiro</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} has a negative count, limit or cost. Give 0 or more.</source>
        <translation>O veículo {vehicle} tem quantidade, limite ou custo negativo. Informe 0 ou mais.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} needs a speed above 0.</source>
        <translation>O veículo {vehicle} precisa de uma velocidade acima de 0.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} starts or ends at a depot that does not exist. Add that depot.</source>
        <translation>O veículo {vehicle} começa ou termina em um depósito que não existe. Adicione esse depósito.</translation>
    </message>
    <message>
        <source>The shift of vehicle {vehicle} ends before it starts. Correct its times.</source>
        <translation>O turno do veículo {vehicle} termina antes de começar. Corrija os horários.</translation>
    </message>
    <message>
        <source>The break of vehicle {vehicle} is negative, or ends before it starts. Correct it.</source>
        <translation>A pausa do veículo {vehicle} é negativa, ou termina antes de começar. Corrija-a.</translation>
    </message>
    <message>
        <source>Two vehicles would be called {vehicle}. Give one of them another id.</source>
        <translation>Dois veículos se chamariam {vehicle}. Dê outro id a um deles.</translation>
    </message>
    <message>
        <source>Stop {stop} has a negative load or service time. Give 0 or more.</source>
        <translation>A parada {stop} tem carga ou tempo de atendimento negativo. Informe 0 ou mais.</translation>
    </message>
    <message>
        <source>Stop {stop} closes before it opens. Correct its window.</source>
        <translation>A parada {stop} fecha antes de abrir. Corrija a janela.</translation>
    </message>
    <message>
        <source>Stop {stop} has a priority that is not a number. Give a number, or none.</source>
        <translation>A prioridade da parada {stop} não é um número. Informe um número, ou deixe em branco.</translation>
    </message>
    <message>
        <source>Stop {stop} has no position. Give it one.</source>
        <translation>A parada {stop} não tem posição. Informe uma.</translation>
    </message>
    <message>
        <source>The visits of stop {stop} do not fit into {days} {days:day|days}. Change them, or plan more days.</source>
        <translation>As visitas da parada {stop} não cabem em {days} {days:dia|dias}. Altere-as, ou planeje mais dias.</translation>
    </message>
    <message>
        <source>Stop {stop} is fixed to “{name}”, which is not in the fleet. Add it.</source>
        <translation>A parada {stop} está fixada em “{name}”, que não está na frota. Adicione esse veículo.</translation>
    </message>
    <message>
        <source>Stop {stop} comes after “{name}”, which is not a stop. Add it.</source>
        <translation>A parada {stop} vem após “{name}”, que não é uma parada. Adicione-a.</translation>
    </message>
    <message>
        <source>Stop {stop} comes after {name}, itself a delivery. Name a pickup.</source>
        <translation>A parada {stop} vem após {name}, que também é uma entrega. Indique uma coleta.</translation>
    </message>
    <message>
        <source>Stop {stop} and its pickup {name} need the same visits and days.</source>
        <translation>A parada {stop} e a sua coleta {name} precisam ter as mesmas visitas e os mesmos dias.</translation>
    </message>
    <message>
        <source>Run instances × methods × settings × seeds, and print a table of the results.</source>
        <translation>Executa instâncias × métodos × parâmetros × sementes e imprime uma tabela dos resultados.</translation>
    </message>
    <message>
        <source>Repeatable; auto by default.</source>
        <translation>Pode ser repetida; o padrão é auto.</translation>
    </message>
    <message>
        <source>Values to try; repeatable.</source>
        <translation>Valores a testar; pode ser repetida.</translation>
    </message>
    <message>
        <source>How many seeds to run.</source>
        <translation>Quantas sementes executar.</translation>
    </message>
    <message>
        <source>The first seed; 1 by default.</source>
        <translation>A primeira semente; o padrão é 1.</translation>
    </message>
    <message>
        <source>The first N problems of each file.</source>
        <translation>Os N primeiros problemas de cada arquivo.</translation>
    </message>
    <message>
        <source>Runs at once; by default all cores are used.</source>
        <translation>Execuções simultâneas; o padrão é usar todos os núcleos.</translation>
    </message>
    <message>
        <source>Run on the workers of this Dask scheduler.</source>
        <translation>Executa nos workers deste escalonador Dask.</translation>
    </message>
    <message>
        <source>A row for each run. Runs that it has are not repeated.</source>
        <translation>Uma linha por execução. As que ele já tem não são repetidas.</translation>
    </message>
    <message>
        <source>Resuming: {done} of {count} runs are already in {file}.</source>
        <translation>Retomando: {done} de {count} execuções já estão em {file}.</translation>
    </message>
    <message>
        <source>{done} of {count} runs</source>
        <translation>{done} de {count} execuções</translation>
    </message>
    <message>
        <source>{file} cannot be read as best known values. Give a CSV with the columns instance and best.</source>
        <translation>Não foi possível ler {file} como melhores valores conhecidos. Informe um CSV com as colunas instance e best.</translation>
    </message>
    <message>
        <source>Note: {note}</source>
        <translation>Aviso: {note}</translation>
    </message>
    <message>
        <source>List the methods and their settings.</source>
        <translation>Lista os métodos e seus parâmetros.</translation>
    </message>
    <message>
        <source>Only this problem&apos;s methods.</source>
        <translation>Só os métodos deste problema.</translation>
    </message>
    <message>
        <source>Takes {what}.</source>
        <translation>Aceita {what}.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Uso:</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostra esta ajuda.</translation>
    </message>
    <message>
        <source>{file} is a {problem} problem, which has no {options}. Leave that out, or use --problem.</source>
        <translation>{file} é um problema de {problem}, que não tem {options}. Retire isso, ou use --problem.</translation>
    </message>
    <message>
        <source>Each of {options} says how to travel. Give one.</source>
        <translation>Cada uma das opções {options} diz como viajar. Informe só uma.</translation>
    </message>
    <message>
        <source>{failure} The {count} answers so far are kept, and will not be asked for again.</source>
        <translation>{failure} As respostas já recebidas ({count}) ficam guardadas e não serão pedidas de novo.</translation>
    </message>
    <message>
        <source>Draw districts, plan routes and group points.

Exit codes: 0, every rule is kept; 1, a rule is broken or stops are left out; 2, the input is refused.</source>
        <translation>Desenha distritos, planeja rotas e agrupa pontos.

Códigos de saída: 0, todas as regras cumpridas; 1, uma regra violada ou paradas de fora; 2, entrada recusada.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostra a versão.</translation>
    </message>
    <message>
        <source>Error: {reason}</source>
        <translation>Erro: {reason}</translation>
    </message>
    <message>
        <source>HTA Planner failed: {error}. The details are in {log}.</source>
        <translation>O HTA Planner falhou: {error}. Os detalhes estão em {log}.</translation>
    </message>
    <message>
        <source>“{value}” needs the form {form}.</source>
        <translation>“{value}” precisa ter a forma {form}.</translation>
    </message>
    <message>
        <source>“{value}” is not two numbers such as -15.81,-47.96.</source>
        <translation>“{value}” não são dois números como -15.81,-47.96.</translation>
    </message>
    <message>
        <source>Print one JSON object and nothing else.</source>
        <translation>Imprime um objeto JSON e nada mais.</translation>
    </message>
    <message>
        <source>Time for construction and search; auto takes 10.</source>
        <translation>Tempo de construção e busca; auto leva 10.</translation>
    </message>
    <message>
        <source>Stop after N iterations. A seed then fixes the plan.</source>
        <translation>Para após N iterações. A semente então fixa o plano.</translation>
    </message>
    <message>
        <source>Cores for one run.</source>
        <translation>Núcleos para uma execução.</translation>
    </message>
    <message>
        <source>The kind of problem, if the file misleads.</source>
        <translation>O tipo de problema, se o arquivo enganar.</translation>
    </message>
    <message>
        <source>A column&apos;s role.</source>
        <translation>A função de uma coluna.</translation>
    </message>
    <message>
        <source>Keep only these rows.</source>
        <translation>Mantém só estas linhas.</translation>
    </message>
    <message>
        <source>The sheet of a workbook, or the layer of a GeoPackage.</source>
        <translation>A aba de uma planilha, ou a camada de um GeoPackage.</translation>
    </message>
    <message>
        <source>Such as utf-8 or latin-1.</source>
        <translation>Por exemplo, utf-8 ou latin-1.</translation>
    </message>
    <message>
        <source>The decimal mark.</source>
        <translation>O separador decimal.</translation>
    </message>
    <message>
        <source>The coordinate system, such as EPSG:31983.</source>
        <translation>O sistema de coordenadas, como EPSG:31983.</translation>
    </message>
    <message>
        <source>Of each distance.</source>
        <translation>Arredondamento de cada distância.</translation>
    </message>
    <message>
        <source>Routing: a table of vehicles.</source>
        <translation>Roteirização: uma tabela de veículos.</translation>
    </message>
    <message>
        <source>Routing: a table of depots.</source>
        <translation>Roteirização: uma tabela de depósitos.</translation>
    </message>
    <message>
        <source>Of each vehicle or cluster.</source>
        <translation>Capacidade de cada veículo ou grupo.</translation>
    </message>
    <message>
        <source>Routing: the number of equal vehicles.</source>
        <translation>Roteirização: o número de veículos iguais.</translation>
    </message>
    <message>
        <source>Routing: where vehicles start and end.</source>
        <translation>Roteirização: onde os veículos começam e terminam.</translation>
    </message>
    <message>
        <source>Routing: of vehicles without their own.</source>
        <translation>Roteirização: velocidade dos veículos que não têm a sua.</translation>
    </message>
    <message>
        <source>Routing: days to plan.</source>
        <translation>Roteirização: dias a planejar.</translation>
    </message>
    <message>
        <source>Routing: all deliveries before any pickup.</source>
        <translation>Roteirização: todas as entregas antes de qualquer coleta.</translation>
    </message>
    <message>
        <source>Routing: read a periodic file as a period TSP.</source>
        <translation>Roteirização: lê um arquivo periódico como caixeiro-viajante periódico.</translation>
    </message>
    <message>
        <source>Distances, with ids in the first row and column.</source>
        <translation>Distâncias, com ids na primeira linha e na primeira coluna.</translation>
    </message>
    <message>
        <source>Minutes, laid out like --matrix.</source>
        <translation>Minutos, no mesmo formato de --matrix.</translation>
    </message>
    <message>
        <source>Travel on the roads of an OpenStreetMap extract.</source>
        <translation>Viaja pelas vias de um recorte do OpenStreetMap.</translation>
    </message>
    <message>
        <source>Travel on the roads of this OSRM server.</source>
        <translation>Viaja pelas vias deste servidor OSRM.</translation>
    </message>
    <message>
        <source>Look up addresses on this Nominatim server.</source>
        <translation>Localiza endereços neste servidor Nominatim.</translation>
    </message>
    <message>
        <source>Which problem of a file with several.</source>
        <translation>Qual problema de um arquivo que tem vários.</translation>
    </message>
    <message>
        <source>Clustering: how many.</source>
        <translation>Agrupamento: quantos grupos.</translation>
    </message>
    <message>
        <source>Districting: how many.</source>
        <translation>Distritamento: quantos distritos.</translation>
    </message>
    <message>
        <source>Districting: the quantity to balance.</source>
        <translation>Distritamento: a quantidade a equilibrar.</translation>
    </message>
    <message>
        <source>The column of ids.</source>
        <translation>A coluna dos ids.</translation>
    </message>
    <message>
        <source>Districting: above and below the ideal; 1 by default.</source>
        <translation>Distritamento: acima e abaixo do ideal; o padrão é 1.</translation>
    </message>
    <message>
        <source>The columns that match.</source>
        <translation>As colunas que se correspondem.</translation>
    </message>
    <message>
        <source>Districting: a district may lie inside another.</source>
        <translation>Distritamento: um distrito pode ficar dentro de outro.</translation>
    </message>
    <message>
        <source>Districting: split as few of these areas as possible.</source>
        <translation>Distritamento: divide o mínimo possível destas áreas.</translation>
    </message>
    <message>
        <source>Districting: a column with the plan to start from.</source>
        <translation>Distritamento: uma coluna com o plano de partida.</translation>
    </message>
    <message>
        <source>A vehicle or district that keeps its start.</source>
        <translation>Um veículo ou distrito que fica como no plano de partida.</translation>
    </message>
    <message>
        <source>Districting: true for units that must stay.</source>
        <translation>Distritamento: verdadeiro para as unidades que não podem mudar.</translation>
    </message>
    <message>
        <source>Districting: move as few people as possible from the start.</source>
        <translation>Distritamento: move o mínimo de pessoas em relação ao plano de partida.</translation>
    </message>
    <message>
        <source>... and {count} more; --json and --out have them all</source>
        <translation>... e mais {count}; --json e --out trazem tudo</translation>
    </message>
    <message>
        <source>{method}, seed {seed:d}, {iterations} {iterations:iteration|iterations} in {seconds:.1f} s</source>
        <translation>{method}, semente {seed:d}, {iterations} {iterations:iteração|iterações} em {seconds:.1f} s</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verificação</translation>
    </message>
    <message>
        <source>Open the real window, solve one example of each problem, and exit 0 if all is well.</source>
        <translation>Abre a janela de verdade, resolve um exemplo de cada problema e sai com 0 se tudo der certo.</translation>
    </message>
    <message>
        <source>Put a PNG of each example there.</source>
        <translation>Grava nessa pasta um PNG de cada exemplo.</translation>
    </message>
    <message>
        <source>The folder {path} cannot be made: {cause}. Choose another.</source>
        <translation>Não foi possível criar a pasta {path}: {cause}. Escolha outra.</translation>
    </message>
    <message>
        <source>The pictures are in {folder}</source>
        <translation>As imagens estão em {folder}</translation>
    </message>
    <message>
        <source>Write the plan; the ending sets the format.</source>
        <translation>Grava o plano; a extensão define o formato.</translation>
    </message>
    <message>
        <source>Write maps with a shape for each district, not for each unit.</source>
        <translation>Grava mapas com uma forma por distrito, e não por unidade.</translation>
    </message>
    <message>
        <source>Solve a problem, and print a summary. Ctrl+C stops the search and keeps its best plan.</source>
        <translation>Resolve um problema e imprime um resumo. Ctrl+C interrompe a busca e fica com o melhor plano.</translation>
    </message>
    <message>
        <source>See `hta methods`; auto by default.</source>
        <translation>Veja `hta methods`; o padrão é auto.</translation>
    </message>
    <message>
        <source>A setting of the method.</source>
        <translation>Um parâmetro do método.</translation>
    </message>
    <message>
        <source>1 by default.</source>
        <translation>O padrão é 1.</translation>
    </message>
    <message>
        <source>Write a row for each HTA stage.</source>
        <translation>Grava uma linha para cada estágio do HTA.</translation>
    </message>
    <message>
        <source>Score a plan made anywhere, and list each rule that it breaks.</source>
        <translation>Avalia um plano feito em qualquer lugar e lista cada regra que ele viola.</translation>
    </message>
    <message>
        <source>Name one plan to check: either a PLAN file, or --plan-column COLUMN.</source>
        <translation>Indique um plano a verificar: um arquivo PLAN, ou --plan-column COLUNA.</translation>
    </message>
    <message>
        <source>preparing; a method&apos;s first run compiles it</source>
        <translation>preparando; a primeira execução de um método o compila</translation>
    </message>
    <message>
        <source>best {cost}</source>
        <translation>melhor {cost}</translation>
    </message>
    <message>
        <source>--dissolve is for maps of districts. Add an --out that ends with one of {endings}.</source>
        <translation>--dissolve serve para mapas de distritos. Acrescente um --out com uma destas extensões: {endings}.</translation>
    </message>
    <message>
        <source>Writing {file} would replace an input. Choose another name.</source>
        <translation>Gravar {file} substituiria um arquivo de entrada. Escolha outro nome.</translation>
    </message>
    <message>
        <source>Note on {file}: {note}</source>
        <translation>Aviso sobre {file}: {note}</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nome</translation>
    </message>
    <message>
        <source>address</source>
        <translation>endereço</translation>
    </message>
    <message>
        <source>position</source>
        <translation>posição</translation>
    </message>
    <message>
        <source>type</source>
        <translation>tipo</translation>
    </message>
    <message>
        <source>is_depot</source>
        <translation>é_depósito</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>demanda</translation>
    </message>
    <message>
        <source>pickup</source>
        <translation>coleta</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>peso</translation>
    </message>
    <message>
        <source>service</source>
        <translation>atendimento</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>prioridade</translation>
    </message>
    <message>
        <source>open</source>
        <translation>abertura</translation>
    </message>
    <message>
        <source>close</source>
        <translation>fechamento</translation>
    </message>
    <message>
        <source>window</source>
        <translation>janela</translation>
    </message>
    <message>
        <source>visits</source>
        <translation>visitas</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <source>after</source>
        <translation>após</translation>
    </message>
    <message>
        <source>vehicle</source>
        <translation>veículo</translation>
    </message>
    <message>
        <source>population</source>
        <translation>população</translation>
    </message>
    <message>
        <source>count</source>
        <translation>quantidade</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>capacidade</translation>
    </message>
    <message>
        <source>start</source>
        <translation>origem</translation>
    </message>
    <message>
        <source>end</source>
        <translation>destino</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>velocidade</translation>
    </message>
    <message>
        <source>shift_start</source>
        <translation>início_turno</translation>
    </message>
    <message>
        <source>shift_end</source>
        <translation>fim_turno</translation>
    </message>
    <message>
        <source>max_duration</source>
        <translation>duração_máxima</translation>
    </message>
    <message>
        <source>max_distance</source>
        <translation>distância_máxima</translation>
    </message>
    <message>
        <source>fixed_cost</source>
        <translation>custo_fixo</translation>
    </message>
    <message>
        <source>cost_per_km</source>
        <translation>custo_por_km</translation>
    </message>
    <message>
        <source>cost_per_hour</source>
        <translation>custo_por_hora</translation>
    </message>
    <message>
        <source>break_minutes</source>
        <translation>pausa</translation>
    </message>
    <message>
        <source>break_from</source>
        <translation>início_pausa</translation>
    </message>
    <message>
        <source>break_to</source>
        <translation>fim_pausa</translation>
    </message>
    <message>
        <source>day</source>
        <translation>dia</translation>
    </message>
    <message>
        <source>order</source>
        <translation>ordem</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>paradas</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>para</translation>
    </message>
    <message>
        <source>reason</source>
        <translation>motivo</translation>
    </message>
    <message>
        <source>departure</source>
        <translation>saída</translation>
    </message>
    <message>
        <source>arrival</source>
        <translation>chegada</translation>
    </message>
    <message>
        <source>break</source>
        <translation>pausa</translation>
    </message>
    <message>
        <source>finish</source>
        <translation>término</translation>
    </message>
    <message>
        <source>duration</source>
        <translation>duração</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>distância</translation>
    </message>
    <message>
        <source>load</source>
        <translation>carga</translation>
    </message>
    <message>
        <source>aboard</source>
        <translation>a_bordo</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>custo</translation>
    </message>
    <message>
        <source>broken_rules</source>
        <translation>regras_violadas</translation>
    </message>
    <message>
        <source>phone</source>
        <translation>telefone</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>observações</translation>
    </message>
    <message>
        <source>cluster</source>
        <translation>grupo</translation>
    </message>
    <message>
        <source>median</source>
        <translation>mediana</translation>
    </message>
    <message>
        <source>is_median</source>
        <translation>é_mediana</translation>
    </message>
    <message>
        <source>points</source>
        <translation>pontos</translation>
    </message>
    <message>
        <source>district</source>
        <translation>distrito</translation>
    </message>
    <message>
        <source>units</source>
        <translation>unidades</translation>
    </message>
    <message>
        <source>deviation</source>
        <translation>desvio</translation>
    </message>
    <message>
        <source>hull</source>
        <translation>fecho_convexo</translation>
    </message>
    <message>
        <source>winner</source>
        <translation>vencedor</translation>
    </message>
    <message>
        <source>figure</source>
        <translation>indicador</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>parâmetro</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>pop. {Population} ({Deviation})</source>
        <translation>pop. {Population} ({Deviation})</translation>
    </message>
    <message>
        <source>{count} {count:stop|stops}</source>
        <translation>{count} {count:parada|paradas}</translation>
    </message>
    <message>
        <source>{count} {count:point|points}</source>
        <translation>{count} {count:ponto|pontos}</translation>
    </message>
    <message>
        <source>{name}, day {day}</source>
        <translation>{name}, dia {day}</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>e mais {count}</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Depósito</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Não atendidas</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Sem atribuição</translation>
    </message>
    <message>
        <source>{length} {length:unit|units}</source>
        <translation>{length} {length:unidade|unidades}</translation>
    </message>
    <message>
        <source>{length} km</source>
        <translation>{length} km</translation>
    </message>
    <message>
        <source>{length} m</source>
        <translation>{length} m</translation>
    </message>
    <message>
        <source>Districts: {districts}  ·  Units: {units}  ·  Population: {population}  ·  {verdict}</source>
        <translation>Distritos: {districts}  ·  Unidades: {units}  ·  População: {population}  ·  {verdict}</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>O plano</translation>
    </message>
    <message>
        <source>The smallest districts</source>
        <translation>Os menores distritos</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>cumprida</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>violada</translation>
    </message>
    <message>
        <source>… and {count} more, on the districts&apos; pages.</source>
        <translation>… e mais {count}, nas páginas dos distritos.</translation>
    </message>
    <message>
        <source>Districts</source>
        <translation>Distritos</translation>
    </message>
    <message>
        <source>District</source>
        <translation>Distrito</translation>
    </message>
    <message>
        <source>Totals and shares</source>
        <translation>Totais e proporções</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Maior</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>District {name}</source>
        <translation>Distrito {name}</translation>
    </message>
    <message>
        <source>Neighbours: {names}</source>
        <translation>Vizinhos: {names}</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>População</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>Convex hull</source>
        <translation>Fecho convexo</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nº</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Janela</translation>
    </message>
    <message>
        <source>Deliver</source>
        <translation>Entregar</translation>
    </message>
    <message>
        <source>Collect</source>
        <translation>Coletar</translation>
    </message>
    <message>
        <source>Aboard</source>
        <translation>A bordo</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Trecho</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rotas</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Saída</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Término</translation>
    </message>
    <message>
        <source>Broken rules</source>
        <translation>Regras violadas</translation>
    </message>
    <message>
        <source>Unserved stops</source>
        <translation>Paradas não atendidas</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Vehicle {name}, day {day}</source>
        <translation>Veículo {name}, dia {day}</translation>
    </message>
    <message>
        <source>Vehicle {name}</source>
        <translation>Veículo {name}</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distância</translation>
    </message>
    <message>
        <source>Times count from leaving at 00:00.</source>
        <translation>Os horários contam a partir da saída, às 00:00.</translation>
    </message>
    <message>
        <source>The route ends at its last stop.</source>
        <translation>A rota termina na última parada.</translation>
    </message>
    <message>
        <source>late</source>
        <translation>atraso</translation>
    </message>
    <message>
        <source>Break, {minutes} minutes</source>
        <translation>Pausa de {minutes} minutos</translation>
    </message>
    <message>
        <source>Phone: {phone}</source>
        <translation>Telefone: {phone}</translation>
    </message>
    <message>
        <source>id {id}</source>
        <translation>id {id}</translation>
    </message>
    <message>
        <source>There are no links to maps: a place has no position.</source>
        <translation>Não há links para mapas: um local não tem posição.</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Como chegar</translation>
    </message>
    <message>
        <source>Scan or tap each in turn. It opens Google Maps, which finds its own way from where you are.</source>
        <translation>Leia ou toque em um código de cada vez. Ele abre o Google Maps, que traça o caminho a partir de onde você está.</translation>
    </message>
    <message>
        <source>from {time}</source>
        <translation>a partir de {time}</translation>
    </message>
    <message>
        <source>To the depot</source>
        <translation>Para o depósito</translation>
    </message>
    <message>
        <source>Stops {first}–{last}</source>
        <translation>Paradas {first}–{last}</translation>
    </message>
    <message>
        <source>Stop {first}</source>
        <translation>Parada {first}</translation>
    </message>
    <message>
        <source>{stops}, depot</source>
        <translation>{stops}, depósito</translation>
    </message>
    <message>
        <source>Leave the depot</source>
        <translation>Sair do depósito</translation>
    </message>
    <message>
        <source>Finish at the depot</source>
        <translation>Terminar no depósito</translation>
    </message>
    <message>
        <source>Leave the depot {name}</source>
        <translation>Sair do depósito {name}</translation>
    </message>
    <message>
        <source>Finish at the depot {name}</source>
        <translation>Terminar no depósito {name}</translation>
    </message>
    <message>
        <source>{name} per area</source>
        <translation>{name} por área</translation>
    </message>
    <message>
        <source>{name} per km²</source>
        <translation>{name} por km²</translation>
    </message>
    <message>
        <source>under {high}</source>
        <translation>menos de {high}</translation>
    </message>
    <message>
        <source>{low} or more</source>
        <translation>{low} ou mais</translation>
    </message>
    <message>
        <source>A better plan has just been found.</source>
        <translation>Um plano melhor acaba de ser encontrado.</translation>
    </message>
    <message>
        <source>Costs are flat, so the search is forced elsewhere.</source>
        <translation>O custo está estável; a busca é levada para outra região.</translation>
    </message>
    <message>
        <source>Costs are rising, so the search is left freer to settle.</source>
        <translation>Os custos estão subindo; a busca fica mais livre para se acomodar.</translation>
    </message>
    <message>
        <source>Costs are falling, so the search carries on.</source>
        <translation>Os custos estão caindo; a busca segue em frente.</translation>
    </message>
    <message>
        <source>Found a better plan: looking closely around it</source>
        <translation>Achou um plano melhor: procurando perto dele</translation>
    </message>
    <message>
        <source>Costs flat for {steps} steps: forcing the search elsewhere</source>
        <translation>Custo estável por {steps} passos: buscando em outra região</translation>
    </message>
    <message>
        <source>Costs rose {change}% in {steps} steps: letting the search settle</source>
        <translation>Custo subiu {change}% em {steps} passos: relaxando a busca</translation>
    </message>
    <message>
        <source>Costs fell {change}% in {steps} steps: following them down</source>
        <translation>Custo caiu {change}% em {steps} passos: seguindo nessa direção</translation>
    </message>
    <message>
        <source>{pattern}: tightening to {level}</source>
        <translation>{pattern}: restringindo para {level}</translation>
    </message>
    <message>
        <source>{pattern}: relaxing to {level}</source>
        <translation>{pattern}: relaxando para {level}</translation>
    </message>
    <message>
        <source>{pattern}: staying at {level}</source>
        <translation>{pattern}: mantendo {level}</translation>
    </message>
    <message>
        <source>{file} holds a {kind} problem, which has no use for {names}. Leave that out, or give --problem.</source>
        <translation>{file} contém um problema de {kind}, que não usa {names}. Retire isso, ou use --problem.</translation>
    </message>
    <message>
        <source>Give a --capacity of 0 or more, and a --fleet of 1 or more.</source>
        <translation>Preencha --capacity com 0 ou mais, e --fleet com 1 ou mais.</translation>
    </message>
    <message>
        <source>No column of {file} describes a vehicle. Name one, as in --column capacity=NAME.</source>
        <translation>Nenhuma coluna de {file} descreve um veículo. Indique uma, por exemplo com --column capacity=NOME.</translation>
    </message>
    <message>
        <source>{file} has several depots of its own. Leave out --depot.</source>
        <translation>{file} já tem vários depósitos. Não use --depot.</translation>
    </message>
    <message>
        <source>The vehicles are listed one by one. Leave out --fleet.</source>
        <translation>Os veículos estão listados um a um. Não use --fleet.</translation>
    </message>
    <message>
        <source>{file} has no row for {ids}. Give it a row and a column for each stop and depot.</source>
        <translation>{file} não tem linha para {ids}. Inclua uma linha e uma coluna para cada parada e depósito.</translation>
    </message>
    <message>
        <source>{file} holds no map and no table. Choose another file.</source>
        <translation>{file} não contém mapa nem tabela. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked: it is damaged or has a password, or the disk is full.</source>
        <translation>Não foi possível descompactar {file}: ele está danificado ou tem senha, ou o disco está cheio.</translation>
    </message>
    <message>
        <source>{file} holds {names}, and the first was read. Choose another with --sheet.</source>
        <translation>{file} contém {names}, e o primeiro foi lido. Escolha outro com --sheet.</translation>
    </message>
    <message>
        <source>{file} is of Cordeau&apos;s type {code}. Types 0, 1, 2, 4, 5 and 6 can be read.</source>
        <translation>{file} é do tipo {code} de Cordeau. Podem ser lidos os tipos 0, 1, 2, 4, 5 e 6.</translation>
    </message>
    <message>
        <source>The vehicles of {file} differ from day to day. Give every day the same.</source>
        <translation>Os veículos de {file} mudam de um dia para outro. Use os mesmos em todos os dias.</translation>
    </message>
    <message>
        <source>Customers that only fill a vehicle at the depot are left out of the tour: {ids}.</source>
        <translation>Os clientes que só servem para encher um veículo no depósito ficam fora da rota: {ids}.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has a pattern that does not fit {days} {days:day|days}.</source>
        <translation>A linha {line} de {file} tem uma combinação de dias que não cabe em {days} {days:dia|dias}.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has “{word}” for a number.</source>
        <translation>A linha {line} de {file} tem “{word}” no lugar de um número.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has “{word}” for a count.</source>
        <translation>A linha {line} de {file} tem “{word}” no lugar de uma quantidade.</translation>
    </message>
    <message>
        <source>{file} goes on at line {line}, past what its header counts. Correct the count.</source>
        <translation>{file} continua na linha {line}, além do que o cabeçalho conta. Corrija a contagem.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has {count} {count:number|numbers}, but needs {width}. Correct it.</source>
        <translation>A linha {line} de {file} tem {count} {count:número|números}, mas precisa de {width}. Corrija-a.</translation>
    </message>
    <message>
        <source>{file} is cut off: it ends before all its data. Copy or download it again.</source>
        <translation>{file} está cortado: termina antes do fim dos dados. Copie-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>{file} holds {count} {count:problem|problems}. Give --instance from 1 to {count}.</source>
        <translation>{file} contém {count} {count:problema|problemas}. Use --instance com um valor de 1 a {count}.</translation>
    </message>
    <message>
        <source>{file} holds {count} problems, and the first was read. Choose another with --instance.</source>
        <translation>{file} contém {count} problemas, e o primeiro foi lido. Escolha outro com --instance.</translation>
    </message>
    <message>
        <source>The points of {file} must all give one capacity. Make them equal.</source>
        <translation>Todos os pontos de {file} devem informar a mesma capacidade. Iguale-as.</translation>
    </message>
    <message>
        <source>{file} has {name} twice. Keep one.</source>
        <translation>{file} tem {name} duas vezes. Deixe só uma.</translation>
    </message>
    <message>
        <source>{key} in {file} is “{text}”. Give a number of 0 or more.</source>
        <translation>{key} em {file} é “{text}”. Informe um número, 0 ou mais.</translation>
    </message>
    <message>
        <source>{section} of {file} needs a line with {id} and {width} more {width:number|numbers}. Correct it.</source>
        <translation>{section} de {file} precisa de uma linha com {id} e mais {width} {width:número|números}. Corrija-a.</translation>
    </message>
    <message>
        <source>{section} of {file} has {count} {count:line|lines}, but the header says {size}. Correct one.</source>
        <translation>{section} de {file} tem {count} {count:linha|linhas}, mas o cabeçalho diz {size}. Corrija um dos dois.</translation>
    </message>
    <message>
        <source>{file} has the matrix layout {name}. Use FULL_MATRIX.</source>
        <translation>{file} tem a matriz no formato {name}. Use FULL_MATRIX.</translation>
    </message>
    <message>
        <source>The matrix of {file} holds something that is not a number.</source>
        <translation>A matriz de {file} contém algo que não é um número.</translation>
    </message>
    <message>
        <source>{section} of {file} has {count} {count:number|numbers}, but needs {needed}. Correct it.</source>
        <translation>{section} de {file} tem {count} {count:número|números}, mas precisa de {needed}. Corrija-a.</translation>
    </message>
    <message>
        <source>{file} is of type {name}, which is no routing problem.</source>
        <translation>{file} é do tipo {name}, que não é um problema de roteirização.</translation>
    </message>
    <message>
        <source>{file} needs a DIMENSION of 2 or more. Add it.</source>
        <translation>{file} precisa de DIMENSION igual a 2 ou mais. Acrescente-a.</translation>
    </message>
    <message>
        <source>{file} has distances of type {name}. Give them as a matrix.</source>
        <translation>{file} tem distâncias do tipo {name}. Informe-as como matriz.</translation>
    </message>
    <message>
        <source>{file} lacks its coordinates or its time windows. Is it cut off?</source>
        <translation>Faltam em {file} as coordenadas ou as janelas de tempo. O arquivo está cortado?</translation>
    </message>
    <message>
        <source>DEPOT_SECTION of {file} names nodes that do not exist: {ids}.</source>
        <translation>DEPOT_SECTION de {file} cita nós que não existem: {ids}.</translation>
    </message>
    <message>
        <source>{file} has rules that cannot be kept: {names}. Delete them to plan without them.</source>
        <translation>{file} tem regras que não podem ser cumpridas: {names}. Apague-as para planejar sem elas.</translation>
    </message>
    <message>
        <source>{names} in {file} {names:was|were} not used.</source>
        <translation>Em {file}, {names} não {names:foi usado|foram usados}.</translation>
    </message>
    <message>
        <source>Clusters cannot be locked. Leave out --lock.</source>
        <translation>Grupos não podem ser travados. Retire --lock.</translation>
    </message>
    <message>
        <source>Say how many groups to make, with --clusters.</source>
        <translation>Diga quantos grupos formar, com --clusters.</translation>
    </message>
    <message>
        <source>The start plan has {count} {count:point|points}, but the table has {points}. Solve without it.</source>
        <translation>O plano inicial tem {count} {count:ponto|pontos}, mas a tabela tem {points}. Resolva sem ele.</translation>
    </message>
    <message>
        <source>Say how many districts to draw, with --districts.</source>
        <translation>Diga quantos distritos desenhar, com --districts.</translation>
    </message>
    <message>
        <source>Give a number of 0 or more, such as 1200 or 1.2.</source>
        <translation>Informe um número, 0 ou mais, como 1200 ou 1,2.</translation>
    </message>
    <message>
        <source>Give a number above 0.</source>
        <translation>Informe um número acima de 0.</translation>
    </message>
    <message>
        <source>Give a whole number.</source>
        <translation>Informe um número inteiro.</translation>
    </message>
    <message>
        <source>Give a whole number, or “unlimited”.</source>
        <translation>Informe um número inteiro, ou “ilimitado”.</translation>
    </message>
    <message>
        <source>Give a number such as -22.9056.</source>
        <translation>Informe um número como -22,9056.</translation>
    </message>
    <message>
        <source>Give a time such as 08:30, or minutes after midnight.</source>
        <translation>Informe um horário como 08:30, ou os minutos desde a meia-noite.</translation>
    </message>
    <message>
        <source>Give minutes, or a time such as 1h30.</source>
        <translation>Informe minutos, ou um tempo como 1h30.</translation>
    </message>
    <message>
        <source>Give yes or no.</source>
        <translation>Informe sim ou não.</translation>
    </message>
    <message>
        <source>Give a number, or low, medium, high or critical.</source>
        <translation>Informe um número, ou baixa, média, alta ou crítica.</translation>
    </message>
    <message>
        <source>Give names separated by “;”.</source>
        <translation>Informe nomes separados por “;”.</translation>
    </message>
    <message>
        <source>Give weekdays, or days counted from 1, such as 1+4;2+5.</source>
        <translation>Informe dias da semana, ou dias contados a partir de 1, como 1+4;2+5.</translation>
    </message>
    <message>
        <source>Give an id that no other row has.</source>
        <translation>Informe um id que nenhuma outra linha tenha.</translation>
    </message>
    <message>
        <source>In row {number} of the {table}{known_as}, {title} cannot be “{text}”. {remedy}</source>
        <translation>Na linha {number}{known_as} da tabela de {table}, a coluna {title} não pode ser “{text}”. {remedy}</translation>
    </message>
    <message>
        <source>In row {number} of the {table}{known_as}, {title} is empty. {remedy}</source>
        <translation>Na linha {number}{known_as} da tabela de {table}, a coluna {title} está vazia. {remedy}</translation>
    </message>
    <message>
        <source>Give the id of a depot: {ids}.</source>
        <translation>Informe o id de um depósito: {ids}.</translation>
    </message>
    <message>
        <source>Say how long the break is.</source>
        <translation>Diga quanto dura a pausa.</translation>
    </message>
    <message>
        <source>One of the vehicles “{kind}” has that name. Give another.</source>
        <translation>Um dos veículos “{kind}” já tem esse nome. Informe outro.</translation>
    </message>
    <message>
        <source>Give a time after {start}.</source>
        <translation>Informe um horário depois de {start}.</translation>
    </message>
    <message>
        <source>A latitude is from -90 to 90. Are lat and lon swapped?</source>
        <translation>A latitude vai de -90 a 90. Será que lat e lon estão trocadas?</translation>
    </message>
    <message>
        <source>That is not on the globe. If a spreadsheet has dropped the decimal point, open the original file. For metres, give --crs.</source>
        <translation>Isso não fica no globo. Se uma planilha apagou o separador decimal, abra o arquivo original. Para metros, use --crs.</translation>
    </message>
    <message>
        <source>Give an id that the matrix has.</source>
        <translation>Informe um id que exista na matriz.</translation>
    </message>
    <message>
        <source>Give its position, or look its address up with --geocoder.</source>
        <translation>Informe a posição, ou localize o endereço com --geocoder.</translation>
    </message>
    <message>
        <source>Give its position, or delete the row.</source>
        <translation>Informe a posição, ou apague a linha.</translation>
    </message>
    <message>
        <source>There is no depot. Add a row whose type is “depot”, place one on the window&apos;s map, or give --depot LAT,LON.</source>
        <translation>Não há depósito. Acrescente uma linha do tipo “depósito”, marque um no mapa da janela, ou use --depot LAT,LON.</translation>
    </message>
    <message>
        <source>Give 1 or more, or delete the row.</source>
        <translation>Informe 1 ou mais, ou apague a linha.</translation>
    </message>
    <message>
        <source>Give each pattern one day for each visit, as in 1+4;2+5 for two visits.</source>
        <translation>Dê a cada combinação um dia para cada visita, como 1+4;2+5 para duas visitas.</translation>
    </message>
    <message>
        <source>Give the id of a stop that is a pickup.</source>
        <translation>Informe o id de uma parada que seja uma coleta.</translation>
    </message>
    <message>
        <source>Give the id of a vehicle of the fleet.</source>
        <translation>Informe o id de um veículo da frota.</translation>
    </message>
    <message>
        <source>The stops have {loads}, but the vehicles have {capacities}. Give both the same unit.</source>
        <translation>As paradas têm {loads}, mas os veículos têm {capacities}. Use a mesma unidade nos dois.</translation>
    </message>
    <message>
        <source>What this row is called in plans. No two rows have the same.</source>
        <translation>Como esta linha se chama nos planos. Não pode haver dois iguais.</translation>
    </message>
    <message>
        <source>A name to show.</source>
        <translation>Um nome para exibir.</translation>
    </message>
    <message>
        <source>An address to show, and to look up if the row has no position.</source>
        <translation>Um endereço para exibir, e para localizar se a linha não tiver posição.</translation>
    </message>
    <message>
        <source>Latitude in degrees; south is negative.</source>
        <translation>Latitude em graus; o sul é negativo.</translation>
    </message>
    <message>
        <source>Longitude in degrees; west is negative.</source>
        <translation>Longitude em graus; o oeste é negativo.</translation>
    </message>
    <message>
        <source>Position on a plane, from left to right.</source>
        <translation>Posição em um plano, da esquerda para a direita.</translation>
    </message>
    <message>
        <source>Position on a plane, from bottom to top.</source>
        <translation>Posição em um plano, de baixo para cima.</translation>
    </message>
    <message>
        <source>The load to deliver. For several kinds use demand_kg, demand_m3.</source>
        <translation>A carga a entregar. Para vários tipos, use demanda_kg, demanda_m3.</translation>
    </message>
    <message>
        <source>The load to collect.</source>
        <translation>A carga a coletar.</translation>
    </message>
    <message>
        <source>Minutes spent at the stop.</source>
        <translation>Minutos gastos na parada.</translation>
    </message>
    <message>
        <source>The earliest start of service, such as 08:30.</source>
        <translation>O horário mais cedo para começar o atendimento, como 08:30.</translation>
    </message>
    <message>
        <source>The latest start of service, such as 17:00.</source>
        <translation>O horário mais tarde para começar o atendimento, como 17:00.</translation>
    </message>
    <message>
        <source>When not everything fits, higher numbers are served first.</source>
        <translation>Quando nem tudo cabe, os números maiores são atendidos primeiro.</translation>
    </message>
    <message>
        <source>What the vehicle must have, separated by “;”.</source>
        <translation>O que o veículo precisa ter, separado por “;”.</translation>
    </message>
    <message>
        <source>The id of the pickup where this delivery is loaded.</source>
        <translation>O id da coleta em que esta entrega é carregada.</translation>
    </message>
    <message>
        <source>On how many different days the stop is visited.</source>
        <translation>Em quantos dias diferentes a parada é visitada.</translation>
    </message>
    <message>
        <source>The allowed days: 1+4;2+5 means days 1 and 4, or days 2 and 5.</source>
        <translation>Os dias permitidos: 1+4;2+5 significa os dias 1 e 4, ou os dias 2 e 5.</translation>
    </message>
    <message>
        <source>What the vehicle is called. Several of a kind are van-1, van-2 and so on.</source>
        <translation>Como o veículo se chama. Vários do mesmo tipo ficam van-1, van-2 e assim por diante.</translation>
    </message>
    <message>
        <source>How many vehicles of this kind there are, or “unlimited”.</source>
        <translation>Quantos veículos deste tipo existem, ou “ilimitado”.</translation>
    </message>
    <message>
        <source>The most it carries. For several kinds use capacity_kg, capacity_m3.</source>
        <translation>O máximo que ele leva. Para vários tipos, use capacidade_kg, capacidade_m3.</translation>
    </message>
    <message>
        <source>The id of the depot where it finishes, or “none”. Empty means where it started.</source>
        <translation>O id do depósito onde ele termina, ou “nenhum”. Em branco, volta para onde começou.</translation>
    </message>
    <message>
        <source>The earliest that it leaves, such as 08:00.</source>
        <translation>O horário mais cedo para sair, como 08:00.</translation>
    </message>
    <message>
        <source>The latest that it finishes, such as 18:00.</source>
        <translation>O horário mais tarde para terminar, como 18:00.</translation>
    </message>
    <message>
        <source>The longest route in minutes, with service and waiting.</source>
        <translation>A rota mais longa, em minutos, contando atendimento e espera.</translation>
    </message>
    <message>
        <source>The longest route, in kilometres or the unit of x and y.</source>
        <translation>A rota mais longa, em quilômetros ou na unidade de x e y.</translation>
    </message>
    <message>
        <source>Distance per hour.</source>
        <translation>Distância por hora.</translation>
    </message>
    <message>
        <source>The cost of using the vehicle for a day.</source>
        <translation>O custo de usar o veículo por um dia.</translation>
    </message>
    <message>
        <source>The cost of each unit of distance.</source>
        <translation>O custo de cada unidade de distância.</translation>
    </message>
    <message>
        <source>The cost of each hour of the route.</source>
        <translation>O custo de cada hora de rota.</translation>
    </message>
    <message>
        <source>What the vehicle has, separated by “;”.</source>
        <translation>O que o veículo tem, separado por “;”.</translation>
    </message>
    <message>
        <source>The length of the driver&apos;s break.</source>
        <translation>A duração da pausa do motorista.</translation>
    </message>
    <message>
        <source>The break starts no earlier than this.</source>
        <translation>A pausa não começa antes deste horário.</translation>
    </message>
    <message>
        <source>The break is over by this time.</source>
        <translation>A pausa termina até este horário.</translation>
    </message>
    <message>
        <source>The earliest that a vehicle leaves.</source>
        <translation>O horário mais cedo para um veículo sair.</translation>
    </message>
    <message>
        <source>The latest that a vehicle returns.</source>
        <translation>O horário mais tarde para um veículo voltar.</translation>
    </message>
    <message>
        <source>What the point adds to its group. Empty means 0.</source>
        <translation>O que o ponto soma ao seu grupo. Em branco, vale 0.</translation>
    </message>
    <message>
        <source>There is no column “{name}”. The nearest names are: {nearest}.</source>
        <translation>Não existe a coluna “{name}”. Os nomes mais parecidos são: {nearest}.</translation>
    </message>
    <message>
        <source>{file} holds a {own} problem, and cannot be read as a {kind} problem. Leave out --problem.</source>
        <translation>{file} contém um problema de {own} e não pode ser lido como problema de {kind}. Não use --problem.</translation>
    </message>
    <message>
        <source>{file} is cut off or is not valid JSON, at line {line}, column {column}. Save it again.</source>
        <translation>{file} está cortado ou não é um JSON válido, na linha {line}, coluna {column}. Salve-o de novo.</translation>
    </message>
    <message>
        <source>{file} looks like {format}, but lacks “{key}”. Add it, or export the file again.</source>
        <translation>{file} parece ser {format}, mas não tem “{key}”. Acrescente isso, ou exporte o arquivo de novo.</translation>
    </message>
    <message>
        <source>{file} looks like {format}, but a value has the wrong form. Export the file again.</source>
        <translation>{file} parece ser {format}, mas um valor tem a forma errada. Exporte o arquivo de novo.</translation>
    </message>
    <message>
        <source>The input has columns of the same name as the plan&apos;s, which were renamed: {names}.</source>
        <translation>A entrada tem colunas com o mesmo nome das do plano, e elas foram renomeadas: {names}.</translation>
    </message>
    <message>
        <source>Column names were shortened or changed to suit the format: {names}.</source>
        <translation>Nomes de colunas foram encurtados ou alterados para caber no formato: {names}.</translation>
    </message>
    <message>
        <source>{count} {count:link|links} across water became {count:an edge|edges} of no length. Unlike a link, such an edge counts when it is cut.</source>
        <translation>{count} {count:ligação sobre a água virou uma aresta|ligações sobre a água viraram arestas} de comprimento zero. Ao contrário de uma ligação, uma aresta dessas conta quando é cortada.</translation>
    </message>
    <message>
        <source>The map has no coordinate system, and was written as plain x and y.</source>
        <translation>O mapa não tem sistema de coordenadas e foi gravado como x e y simples.</translation>
    </message>
    <message>
        <source>Text in {names} was cut to a shapefile&apos;s {most} bytes. A GeoPackage keeps it whole.</source>
        <translation>O texto de {names} foi cortado nos {most} bytes de um shapefile. Um GeoPackage o mantém inteiro.</translation>
    </message>
    <message>
        <source>Some programs read only {most} of a shapefile&apos;s {count} columns. A GeoPackage is safer.</source>
        <translation>Alguns programas leem só {most} das {count} colunas de um shapefile. Um GeoPackage é mais seguro.</translation>
    </message>
    <message>
        <source>{file} was not saved: {reason}. Save elsewhere, or in another format.</source>
        <translation>{file} não foi salvo: {reason}. Salve em outro lugar, ou em outro formato.</translation>
    </message>
    <message>
        <source>No unit lies in a district of {file}. Is it a plan for another map?</source>
        <translation>Nenhuma unidade fica em um distrito de {file}. Será um plano de outro mapa?</translation>
    </message>
    <message>
        <source>{file} lacks units of the input. Is it a plan for another input?</source>
        <translation>Faltam em {file} unidades da entrada. Será um plano de outra entrada?</translation>
    </message>
    <message>
        <source>No row of {file} has {column} = {value}. It has {present}.</source>
        <translation>Nenhuma linha de {file} tem {column} = {value}. Os valores são {present}.</translation>
    </message>
    <message>
        <source>Reading {file}</source>
        <translation>Lendo {file}</translation>
    </message>
    <message>
        <source>{file} has no “{name}”. It has {names}.</source>
        <translation>{file} não tem “{name}”. Ele tem {names}.</translation>
    </message>
    <message>
        <source>{file} is cut off or damaged. Save, copy or download it again.</source>
        <translation>{file} está cortado ou danificado. Salve-o, copie-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>{file} has {count} MB; a table or text file may have {most} MB. Split it.</source>
        <translation>{file} tem {count} MB; uma tabela ou arquivo de texto pode ter {most} MB. Divida-o.</translation>
    </message>
    <message>
        <source>{file} has {count} MB; GeoJSON may have {most} MB. Save it as a GeoPackage.</source>
        <translation>{file} tem {count} MB; um GeoJSON pode ter {most} MB. Salve-o como GeoPackage.</translation>
    </message>
    <message>
        <source>{file} has {count} MB; a map may have {most} MB. Simplify or split it.</source>
        <translation>{file} tem {count} MB; um mapa pode ter {most} MB. Simplifique-o ou divida-o.</translation>
    </message>
    <message>
        <source>{file} unpacks to {count} MB; the limit is {most} MB. Split it.</source>
        <translation>Descompactado, {file} tem {count} MB; o limite é {most} MB. Divida-o.</translation>
    </message>
    <message>
        <source>{file} has {count} rows; the limit is {most}. Split it.</source>
        <translation>{file} tem {count} linhas; o limite é {most}. Divida-o.</translation>
    </message>
    <message>
        <source>{file} spans {count} cells; the limit is {most}. Delete unused rows and columns.</source>
        <translation>{file} abrange {count} células; o limite é {most}. Apague as linhas e colunas sem uso.</translation>
    </message>
    <message>
        <source>{file} has {count} units; the limit is {most}. Take a part with --where.</source>
        <translation>{file} tem {count} unidades; o limite é {most}. Pegue uma parte com --where.</translation>
    </message>
    <message>
        <source>{file} has {count} or more stops; the limit is {most}. Split it, or use --where.</source>
        <translation>{file} tem {count} paradas ou mais; o limite é {most}. Divida-o, ou use --where.</translation>
    </message>
    <message>
        <source>{file} lists {count} vehicles; the limit is {most}. Give equal ones a count.</source>
        <translation>{file} lista {count} veículos; o limite é {most}. Junte os iguais em uma linha, com a quantidade.</translation>
    </message>
    <message>
        <source>{file} has a matrix of {count} places; the limit is {most}. Use coordinates.</source>
        <translation>{file} tem uma matriz de {count} locais; o limite é {most}. Use coordenadas.</translation>
    </message>
    <message>
        <source>{file} plans {count} days; the limit is {most}. Plan a shorter period.</source>
        <translation>{file} planeja {count} dias; o limite é {most}. Planeje um período mais curto.</translation>
    </message>
    <message>
        <source>The map is in {count} pieces. Each was linked to the nearest land: {links}.</source>
        <translation>O mapa está em {count} pedaços. Cada um foi ligado à terra mais próxima: {links}.</translation>
    </message>
    <message>
        <source>The joined table has {names} too, so the map&apos;s own are now {renamed}.</source>
        <translation>A tabela unida também tem {names}; por isso as colunas do mapa agora são {renamed}.</translation>
    </message>
    <message>
        <source>a dual graph</source>
        <translation>um grafo dual</translation>
    </message>
    <message>
        <source>{file} has no nodes. Choose another file.</source>
        <translation>{file} não tem nós. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>The graph is in {count} pieces, and has no positions to link them by. Add links or edges.</source>
        <translation>O grafo está em {count} pedaços e não tem posições para ligá-los. Acrescente ligações ou arestas.</translation>
    </message>
    <message>
        <source>An edge of {file} ends at a node that does not exist: {ids}. Export the graph again.</source>
        <translation>Uma aresta de {file} termina em um nó que não existe: {ids}. Exporte o grafo de novo.</translation>
    </message>
    <message>
        <source>{file} has no layer of polygons or points. Choose another file.</source>
        <translation>{file} não tem camada de polígonos nem de pontos. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>{file} needs {part} beside it. Copy all the files of the shapefile, or open their zip.</source>
        <translation>{file} precisa de {part} na mesma pasta. Copie todos os arquivos do shapefile, ou abra o zip deles.</translation>
    </message>
    <message>
        <source>GeoJSON</source>
        <translation>GeoJSON</translation>
    </message>
    <message>
        <source>{count} {count:unit has|units have} no row in {file}, and {count:stays|stay} on the map: {ids}.</source>
        <translation>{count} {count:unidade não tem|unidades não têm} linha em {file} e {count:continua|continuam} no mapa: {ids}.</translation>
    </message>
    <message>
        <source>{count} {count:row|rows} of {file} matched no unit, and {count:was|were} left out: {ids}.</source>
        <translation>{count} {count:linha|linhas} de {file} não {count:corresponde|correspondem} a nenhuma unidade e {count:ficou|ficaram} de fora: {ids}.</translation>
    </message>
    <message>
        <source>{file} was joined on {own}={theirs}.</source>
        <translation>{file} foi unido por {own}={theirs}.</translation>
    </message>
    <message>
        <source>No column of {file} matches the map&apos;s ids. Name the two with --join-on MAPCOLUMN=TABLECOLUMN.</source>
        <translation>Nenhuma coluna de {file} corresponde aos ids do mapa. Indique as duas com --join-on COLUNADOMAPA=COLUNADATABELA.</translation>
    </message>
    <message>
        <source>No row of {file} matches the map: it has {theirs}, and the map {own}. Check --join-on.</source>
        <translation>Nenhuma linha de {file} corresponde ao mapa: a tabela tem {theirs}, e o mapa, {own}. Confira --join-on.</translation>
    </message>
    <message>
        <source>{file} has several rows for {ids}. Keep one for each, or choose some with --where.</source>
        <translation>{file} tem várias linhas para {ids}. Deixe uma para cada, ou escolha algumas com --where.</translation>
    </message>
    <message>
        <source>Several units have the same key ({ids}), so their people would count twice. Join on another column.</source>
        <translation>Várias unidades têm a mesma chave ({ids}), e sua população contaria em dobro. Una por outra coluna.</translation>
    </message>
    <message>
        <source>{count} {count:id was|ids were} matched despite leading zeros or other spelling: {pairs}.</source>
        <translation>{count} {count:id foi associado|ids foram associados} apesar de zeros à esquerda ou de outra grafia: {pairs}.</translation>
    </message>
    <message>
        <source>A spreadsheet has shortened the ids of {file}, as in 5.3E+14. Use the table as it was published.</source>
        <translation>Uma planilha encurtou os ids de {file}, como em 5,3E+14. Use a tabela como foi publicada.</translation>
    </message>
    <message>
        <source>Checking the shapes</source>
        <translation>Verificando as formas</translation>
    </message>
    <message>
        <source>{file} has no polygons or points. Choose a map of areas.</source>
        <translation>{file} não tem polígonos nem pontos. Escolha um mapa de áreas.</translation>
    </message>
    <message>
        <source>{count} {count:unit|units} with no area {count:was|were} left out, people and all: {ids}.</source>
        <translation>{count} {count:unidade sem área ficou|unidades sem área ficaram} de fora, com população e tudo: {ids}.</translation>
    </message>
    <message>
        <source>{count} invalid {count:shape was|shapes were} repaired: {ids}.</source>
        <translation>{count} {count:forma inválida foi reparada|formas inválidas foram reparadas}: {ids}.</translation>
    </message>
    <message>
        <source>{count} {count:unit is|units are} in several parts, and {count:counts|count} once: {ids}.</source>
        <translation>{count} {count:unidade tem|unidades têm} várias partes e {count:conta|contam} uma só vez: {ids}.</translation>
    </message>
    <message>
        <source>Projecting the map</source>
        <translation>Projetando o mapa</translation>
    </message>
    <message>
        <source>Finding neighbours</source>
        <translation>Procurando vizinhos</translation>
    </message>
    <message>
        <source>{file} names no coordinate system; its numbers were taken as degrees.</source>
        <translation>{file} não indica o sistema de coordenadas; seus números foram tomados como graus.</translation>
    </message>
    <message>
        <source>{file} names no coordinate system that fits it, and was read as plain x and y. Give one with --crs.</source>
        <translation>{file} não indica um sistema de coordenadas que lhe sirva e foi lido como x e y simples. Informe um com --crs.</translation>
    </message>
    <message>
        <source>A map has no role {roles}. It has {known}.</source>
        <translation>Um mapa não tem a função {roles}. Ele tem {known}.</translation>
    </message>
    <message>
        <source>These ids are used more than once in {column}: {ids}. Correct them, or choose another --id.</source>
        <translation>Estes ids aparecem mais de uma vez em {column}: {ids}. Corrija-os, ou escolha outra coluna com --id.</translation>
    </message>
    <message>
        <source>No population was found in {file}. Choose a column, join a table, or balance by count.</source>
        <translation>Nenhuma população foi encontrada em {file}. Escolha uma coluna, una uma tabela, ou equilibre pelo número de unidades (count).</translation>
    </message>
    <message>
        <source>{column} was taken as the population. Choose another column with --population.</source>
        <translation>{column} foi tomada como a população. Escolha outra coluna com --population.</translation>
    </message>
    <message>
        <source>{column} is empty or withheld, and counts as 0, for {count} {count:unit|units}: {ids}.</source>
        <translation>{column} está vazia ou sob sigilo, e conta como 0, em {count} {count:unidade|unidades}: {ids}.</translation>
    </message>
    <message>
        <source>vehicles</source>
        <translation>veículos</translation>
    </message>
    <message>
        <source>depots</source>
        <translation>depósitos</translation>
    </message>
    <message>
        <source>How each distance is rounded. Benchmark files differ in this.</source>
        <translation>Como cada distância é arredondada. Os arquivos de benchmark diferem nisso.</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Dias</translation>
    </message>
    <message>
        <source>Plan several days, for stops with visits or allowed days.</source>
        <translation>Planeja vários dias, para paradas com visitas ou dias permitidos.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Distance per hour, for vehicles with no speed of their own.</source>
        <translation>Distância por hora, para os veículos sem velocidade própria.</translation>
    </message>
    <message>
        <source>Balance workloads</source>
        <translation>Equilibrar as jornadas</translation>
    </message>
    <message>
        <source>Deliver before collecting</source>
        <translation>Entregar antes de coletar</translation>
    </message>
    <message>
        <source>All deliveries come before any pickup.</source>
        <translation>Todas as entregas vêm antes de qualquer coleta.</translation>
    </message>
    <message>
        <source>No pickup-only routes</source>
        <translation>Sem rotas só de coleta</translation>
    </message>
    <message>
        <source>Every route delivers something.</source>
        <translation>Toda rota entrega alguma coisa.</translation>
    </message>
    <message>
        <source>A tour every day</source>
        <translation>Uma rota por dia</translation>
    </message>
    <message>
        <source>No day may be without a route.</source>
        <translation>Nenhum dia pode ficar sem rota.</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Arredondar</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>How many groups to make.</source>
        <translation>Quantos grupos formar.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidade</translation>
    </message>
    <message>
        <source>The most that a group may weigh. Without one there is no limit.</source>
        <translation>O máximo que um grupo pode pesar. Em branco, não há limite.</translation>
    </message>
    <message>
        <source>How many districts to draw.</source>
        <translation>Quantos distritos desenhar.</translation>
    </message>
    <message>
        <source>Tolerance (%)</source>
        <translation>Tolerância (%)</translation>
    </message>
    <message>
        <source>How far a district may be above or below the ideal population.</source>
        <translation>Quanto um distrito pode ficar acima ou abaixo da população ideal.</translation>
    </message>
    <message>
        <source>The column that is shared out equally.</source>
        <translation>A coluna que é dividida por igual.</translation>
    </message>
    <message>
        <source>Compactness</source>
        <translation>Compacidade</translation>
    </message>
    <message>
        <source>Keep whole</source>
        <translation>Manter inteiros</translation>
    </message>
    <message>
        <source>Split as few of this column&apos;s areas as possible.</source>
        <translation>Divide o mínimo possível das áreas desta coluna.</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>A column that holds a plan, which may be half drawn.</source>
        <translation>Uma coluna que contém um plano, que pode estar pela metade.</translation>
    </message>
    <message>
        <source>Locked units</source>
        <translation>Unidades travadas</translation>
    </message>
    <message>
        <source>Units with a true value here stay in their start district.</source>
        <translation>As unidades com valor verdadeiro aqui ficam no distrito inicial.</translation>
    </message>
    <message>
        <source>Least change</source>
        <translation>Mudança mínima</translation>
    </message>
    <message>
        <source>Move as few people as possible from the start.</source>
        <translation>Move o mínimo de pessoas em relação ao plano de partida.</translation>
    </message>
    <message>
        <source>Allow enclaves</source>
        <translation>Permitir enclaves</translation>
    </message>
    <message>
        <source>A district may lie wholly inside another.</source>
        <translation>Um distrito pode ficar todo dentro de outro.</translation>
    </message>
    <message>
        <source>A column cannot hold routes. Give the plan as a file.</source>
        <translation>Uma coluna não pode conter rotas. Informe o plano como arquivo.</translation>
    </message>
    <message>
        <source>{file} is a {other} plan, but the input is a {kind} problem. Choose another plan.</source>
        <translation>{file} é um plano de {other}, mas a entrada é um problema de {kind}. Escolha outro plano.</translation>
    </message>
    <message>
        <source>a plan</source>
        <translation>um plano</translation>
    </message>
    <message>
        <source>{file} assigns {id} twice. Keep one of its rows.</source>
        <translation>{file} atribui {id} duas vezes. Deixe só uma das linhas.</translation>
    </message>
    <message>
        <source>The input lacks {count} {count:id|ids} of {file}: {ids}. Is it a plan for another input or --id?</source>
        <translation>{count:Falta|Faltam} na entrada {count} {count:id|ids} de {file}: {ids}. Será um plano de outra entrada? Confira também --id.</translation>
    </message>
    <message>
        <source>{file} is not a plan of routes. Give one exported here, or a table with vehicle and id.</source>
        <translation>{file} não é um plano de rotas. Informe um exportado aqui, ou uma tabela com veículo e id.</translation>
    </message>
    <message>
        <source>a solution</source>
        <translation>uma solução</translation>
    </message>
    <message>
        <source>There is not enough memory to read {file}. Close other programs, or split the file.</source>
        <translation>Não há memória suficiente para ler {file}. Feche outros programas, ou divida o arquivo.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Células coladas</translation>
    </message>
    <message>
        <source>No table has the {names:column|columns} {names} that --where names.</source>
        <translation>Nenhuma tabela tem {names:a coluna|as colunas} {names}, que --where cita.</translation>
    </message>
    <message>
        <source>No vehicle has a capacity for {columns}, so any amount fits.</source>
        <translation>Nenhum veículo tem capacidade para {columns}; assim, qualquer quantidade cabe.</translation>
    </message>
    <message>
        <source>The stops have no load, so the capacity limits nothing. Name one with --column demand=NAME.</source>
        <translation>As paradas não têm carga, e a capacidade não limita nada. Indique a carga com --column demand=NOME.</translation>
    </message>
    <message>
        <source>{column} is empty for {ids}, which means no limit.</source>
        <translation>{column} está vazia para {ids}, o que significa sem limite.</translation>
    </message>
    <message>
        <source>Vehicles with no start leave from the first depot, {id}. Name their depots in a column “start”.</source>
        <translation>Os veículos sem origem saem do primeiro depósito, {id}. Indique seus depósitos em uma coluna “origem”.</translation>
    </message>
    <message>
        <source>“{text}” was read as one visit, on any of those days. For a visit on each, join the days with +, or give the number in a column “{visits}”.</source>
        <translation>“{text}” foi lido como uma visita, em qualquer um desses dias. Para uma visita em cada um, junte os dias com +, ou informe o número em uma coluna “{visits}”.</translation>
    </message>
    <message>
        <source>{file} was not saved: the disk is full. Free some space, or save elsewhere.</source>
        <translation>{file} não foi salvo: o disco está cheio. Libere espaço, ou salve em outro lugar.</translation>
    </message>
    <message>
        <source>{file} was not saved: its folder does not exist. Create it, or save elsewhere.</source>
        <translation>{file} não foi salvo: a pasta não existe. Crie-a, ou salve em outro lugar.</translation>
    </message>
    <message>
        <source>{file} was not saved: it is open in another program, or read-only. Close it, or save elsewhere.</source>
        <translation>{file} não foi salvo: está aberto em outro programa, ou é somente leitura. Feche-o, ou salve em outro lugar.</translation>
    </message>
    <message>
        <source>{file} was not saved: {reason}. Save elsewhere.</source>
        <translation>{file} não foi salvo: {reason}. Salve em outro lugar.</translation>
    </message>
    <message>
        <source>Windows does not allow the name {file}. Choose another, without &lt; &gt; : &quot; | ? or *.</source>
        <translation>O Windows não permite o nome {file}. Escolha outro, sem &lt; &gt; : &quot; | ? ou *.</translation>
    </message>
    <message>
        <source>{file} is a folder or a device. Give the name of a file.</source>
        <translation>{file} é uma pasta ou um dispositivo. Informe o nome de um arquivo.</translation>
    </message>
    <message>
        <source>These ids are used more than once: {ids}. Each is kept, the second as id#2.</source>
        <translation>Estes ids aparecem mais de uma vez: {ids}. Todos são mantidos, o segundo como id#2.</translation>
    </message>
    <message>
        <source>loggibud&apos;s JSON</source>
        <translation>um JSON do loggibud</translation>
    </message>
    <message>
        <source>{file} gives no capacity. Give one with --capacity.</source>
        <translation>{file} não informa a capacidade. Informe-a com --capacity.</translation>
    </message>
    <message>
        <source>VROOM&apos;s JSON</source>
        <translation>um JSON do VROOM</translation>
    </message>
    <message>
        <source>The times of {file} seem to be milliseconds. Give them in seconds.</source>
        <translation>Os tempos de {file} parecem estar em milissegundos. Informe-os em segundos.</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Paradas</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Depots</source>
        <translation>Depósitos</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Veículos</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Pontos</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Edges (pairs of neighbours)</source>
        <translation>Arestas (pares de vizinhos)</translation>
    </message>
    <message>
        <source>Components (pieces of land)</source>
        <translation>Componentes (partes separadas)</translation>
    </message>
    <message>
        <source>as many as needed</source>
        <translation>quantos forem precisos</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation>não escolhida</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>{file} is not a table, a map or a benchmark file. Save it as CSV, xlsx or GeoJSON.</source>
        <translation>{file} não é uma tabela, um mapa nem um arquivo de benchmark. Salve-o como CSV, xlsx ou GeoJSON.</translation>
    </message>
    <message>
        <source>The last line of {file} is incomplete. Is the file cut off?</source>
        <translation>A última linha de {file} está incompleta. O arquivo está cortado?</translation>
    </message>
    <message>
        <source>Line {line} of {file} has a quotation mark that is not closed, or a huge cell. Correct it.</source>
        <translation>A linha {line} de {file} tem aspas que não fecham, ou uma célula enorme. Corrija-a.</translation>
    </message>
    <message>
        <source>{file} is JSON, but not GeoJSON, a dual graph, a list of rows, or VROOM&apos;s or loggibud&apos;s.</source>
        <translation>{file} é JSON, mas não é GeoJSON, grafo dual, lista de linhas, nem do VROOM ou do loggibud.</translation>
    </message>
    <message>
        <source>Totals or notes were left out of {file}, at {lines:line|lines} {lines}: {texts}.</source>
        <translation>Totais ou notas de {file} ficaram de fora, {lines:na linha|nas linhas} {lines}: {texts}.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has more cells than the header. Quote any cell that holds “{mark}”.</source>
        <translation>A linha {line} de {file} tem mais células que o cabeçalho. Ponha entre aspas as células que contêm “{mark}”.</translation>
    </message>
    <message>
        <source>{file} has {ids} more than once. Keep one row and column.</source>
        <translation>{file} tem {ids} mais de uma vez. Deixe só uma linha e uma coluna.</translation>
    </message>
    <message>
        <source>In {file}, the row of {id} needs {size} values. Leave a cell empty where there is no way.</source>
        <translation>Em {file}, a linha de {id} precisa de {size} valores. Deixe a célula vazia onde não há caminho.</translation>
    </message>
    <message>
        <source>Half of {file} is empty, so each value was taken for both directions.</source>
        <translation>Metade de {file} está vazia; por isso cada valor foi usado nos dois sentidos.</translation>
    </message>
    <message>
        <source>{file} needs each id in its first row and in its first column. It lacks {ids}.</source>
        <translation>{file} precisa ter cada id na primeira linha e na primeira coluna. Falta: {ids}.</translation>
    </message>
    <message>
        <source>{file} has no ids, and was read in the order {ids}.</source>
        <translation>{file} não tem ids e foi lido na ordem {ids}.</translation>
    </message>
    <message>
        <source>In {file}, the row of {id} has “{text}”. Give 0 or more, or nothing for no way.</source>
        <translation>Em {file}, a linha de {id} tem “{text}”. Informe 0 ou mais, ou nada onde não há caminho.</translation>
    </message>
    <message>
        <source>Give --decimal as point or comma.</source>
        <translation>Use --decimal com point (ponto) ou comma (vírgula).</translation>
    </message>
    <message>
        <source>In {place}, {text} can be read in two ways. Give --decimal point or --decimal comma.</source>
        <translation>Em {place}, {text} pode ser lido de dois jeitos. Use --decimal para escolher ponto (point) ou vírgula (comma).</translation>
    </message>
    <message>
        <source>{ids} {ids:lies|lie} at 0, 0, in the Atlantic. Give the real {ids:position|positions}.</source>
        <translation>{ids} {ids:fica|ficam} em 0, 0, no Atlântico. Informe {ids:a posição real|as posições reais}.</translation>
    </message>
    <message>
        <source>The latitude and longitude of {ids} seem to be swapped. Check them.</source>
        <translation>A latitude e a longitude de {ids} parecem estar trocadas. Confira-as.</translation>
    </message>
    <message>
        <source>{ids} {ids:lies|lie} {distance} km or more from the rest. Check the coordinates and their signs.</source>
        <translation>{ids} {ids:fica|ficam} a {distance} km ou mais do resto. Confira as coordenadas e seus sinais.</translation>
    </message>
    <message>
        <source>There is no role “{role}”. The roles are: {known}.</source>
        <translation>Não existe a função “{role}”. As funções são: {known}.</translation>
    </message>
    <message>
        <source>The column “{column}” of {file} was taken for {role}.</source>
        <translation>A coluna “{column}” de {file} foi tomada como {role}.</translation>
    </message>
    <message>
        <source>{column} repeats {ids}. Every row is kept, with its row number as its id.</source>
        <translation>{column} repete {ids}. Todas as linhas são mantidas, com o número da linha como id.</translation>
    </message>
    <message>
        <source>{file} has two columns “{column}”. Rename one, or choose with --column {role}=NAME.</source>
        <translation>{file} tem duas colunas “{column}”. Renomeie uma, ou escolha com --column {role}=NOME.</translation>
    </message>
    <message>
        <source>“{lat}” was taken for the latitude and “{lon}” for the longitude. If not, give --column lat=NAME.</source>
        <translation>“{lat}” foi tomada como latitude e “{lon}” como longitude. Se não for isso, use --column lat=NOME.</translation>
    </message>
    <message>
        <source>The depot column of {file} has {texts}. Give yes or no.</source>
        <translation>A coluna de depósito de {file} tem {texts}. Informe sim ou não.</translation>
    </message>
    <message>
        <source>{ids} {ids:was|were} taken for {ids:a depot|depots}, by name.</source>
        <translation>Pelo nome, {ids} {ids:foi tomado como depósito|foram tomados como depósitos}.</translation>
    </message>
    <message>
        <source>Where the type is pickup, {column} was read as a load to collect.</source>
        <translation>Onde o tipo é coleta, {column} foi lida como carga a coletar.</translation>
    </message>
    <message>
        <source>{file} has the sheets {names}, and {name} was read. Choose another with --sheet.</source>
        <translation>{file} tem as abas {names}, e {name} foi lida. Escolha outra com --sheet.</translation>
    </message>
    <message>
        <source>{file} has a header, but no rows below it. Add them.</source>
        <translation>{file} tem cabeçalho, mas nenhuma linha abaixo dele. Acrescente as linhas.</translation>
    </message>
    <message>
        <source>These columns of {file} play no part in the plan: {columns}. Give one a role with --column.</source>
        <translation>Estas colunas de {file} não entram no plano: {columns}. Dê uma função a alguma com --column.</translation>
    </message>
    <message>
        <source>In {column} of {file}, cells with {words} were read as empty.</source>
        <translation>Em {column} de {file}, as células com {words} foram lidas como vazias.</translation>
    </message>
    <message>
        <source>These ids are used more than once in {file}: {ids}. Correct them, or give --column id=</source>
        <translation>Estes ids aparecem mais de uma vez em {file}: {ids}. Corrija-os, ou use --column id=</translation>
    </message>
    <message>
        <source>A spreadsheet has shortened ids of {file}, as in 5.3E+14. Save them as text.</source>
        <translation>Uma planilha encurtou ids de {file}, como em 5,3E+14. Salve-os como texto.</translation>
    </message>
    <message>
        <source>{file} has no shapes to draw districts with. Open a map, and add this table with --join.</source>
        <translation>{file} não tem formas com que desenhar distritos. Abra um mapa e acrescente esta tabela com --join.</translation>
    </message>
    <message>
        <source>{file} has addresses but no positions. They can be looked up, with --geocoder URL.</source>
        <translation>{file} tem endereços, mas não posições. Eles podem ser localizados com --geocoder URL.</translation>
    </message>
    <message>
        <source>{file} looks like a table of vehicles. Open the stops, and give this file with --vehicles.</source>
        <translation>{file} parece uma tabela de veículos. Abra as paradas e informe este arquivo com --vehicles.</translation>
    </message>
    <message>
        <source>{file} has no columns of latitude and longitude, or of x and y; it has {columns}. Name them with --column lat=NAME and --column lon=NAME, or give a --matrix. To look up addresses, name theirs with --column address=NAME.</source>
        <translation>{file} não tem colunas de latitude e longitude, nem de x e y; ele tem {columns}. Indique-as com --column lat=NOME e --column lon=NOME, ou use --matrix. Para localizar endereços, indique a coluna deles com --column address=NOME.</translation>
    </message>
    <message>
        <source>The times of {file} span {count} days, counted from {first}. 08:00+1 is on the second.</source>
        <translation>Os horários de {file} abrangem {count} dias, contados a partir de {first}. 08:00+1 é no segundo dia.</translation>
    </message>
    <message>
        <source>{file} is damaged, has a password, or is no spreadsheet. Save it again as xlsx or CSV.</source>
        <translation>{file} está danificado, tem senha ou não é uma planilha. Salve-o de novo como xlsx ou CSV.</translation>
    </message>
    <message>
        <source>In {file}, cells with an error or an uncalculated formula were read as empty: {cells}.</source>
        <translation>Em {file}, as células com erro ou com fórmula não calculada foram lidas como vazias: {cells}.</translation>
    </message>
    <message>
        <source>{file} is a folder. Choose a file in it.</source>
        <translation>{file} é uma pasta. Escolha um arquivo dentro dela.</translation>
    </message>
    <message>
        <source>The file {file} does not exist. Check its name and folder.</source>
        <translation>O arquivo {file} não existe. Confira o nome e a pasta.</translation>
    </message>
    <message>
        <source>{file} cannot be read: {reason}. Close any program that has it open, and try again.</source>
        <translation>Não foi possível ler {file}: {reason}. Feche qualquer programa que o esteja usando e tente de novo.</translation>
    </message>
    <message>
        <source>{file} is empty. Choose a file with data in it.</source>
        <translation>{file} está vazio. Escolha um arquivo com dados.</translation>
    </message>
    <message>
        <source>{file} cannot be read as {encoding} text. Name its encoding with --encoding.</source>
        <translation>Não foi possível ler {file} como texto {encoding}. Indique a codificação com --encoding.</translation>
    </message>
    <message>
        <source>{file} was read as {encoding}. If accents look wrong, name its encoding with --encoding.</source>
        <translation>{file} foi lido como {encoding}. Se os acentos parecerem errados, indique a codificação com --encoding.</translation>
    </message>
    <message>
        <source>The coordinate system “{code}” is not known. Give one such as EPSG:31983 with --crs.</source>
        <translation>O sistema de coordenadas “{code}” é desconhecido. Informe um, como EPSG:31983, com --crs.</translation>
    </message>
    <message>
        <source>The coordinates do not fit their coordinate system. Name the right one with --crs.</source>
        <translation>As coordenadas não combinam com o sistema de coordenadas. Indique o correto com --crs.</translation>
    </message>
    <message>
        <source>{file} has {count} MB; an extract may have {most} MB. Cut out your region, or use OSRM.</source>
        <translation>{file} tem {count} MB; um recorte pode ter {most} MB. Recorte a sua região, ou use o OSRM.</translation>
    </message>
    <message>
        <source>{file} has no connected roads that a van may use. Choose an extract with the streets in it.</source>
        <translation>{file} não tem vias conectadas que uma van possa usar. Escolha um recorte que inclua as ruas.</translation>
    </message>
    <message>
        <source>{file} is not an OpenStreetMap extract, or is cut off. Choose a whole .osm.pbf or .osm file.</source>
        <translation>{file} não é um recorte do OpenStreetMap, ou está cortado. Escolha um arquivo .osm.pbf ou .osm completo.</translation>
    </message>
    <message>
        <source>The server {server} does not answer as Nominatim does. Check its address.</source>
        <translation>O servidor {server} não responde como o Nominatim. Confira o endereço.</translation>
    </message>
    <message>
        <source>The server {server} gives times but no distances. Use a newer version of OSRM.</source>
        <translation>O servidor {server} informa tempos, mas não distâncias. Use uma versão mais nova do OSRM.</translation>
    </message>
    <message>
        <source>The server {server} declined: “{words}”. Check that it is OSRM, with a map of this area.</source>
        <translation>O servidor {server} recusou: “{words}”. Confira se ele é um OSRM com o mapa desta região.</translation>
    </message>
    <message>
        <source>The server {server} does not answer as OSRM does. Check its address.</source>
        <translation>O servidor {server} não responde como o OSRM. Confira o endereço.</translation>
    </message>
    <message>
        <source>The server {server} answered “{status}”. Check its address, and that you may use it.</source>
        <translation>O servidor {server} respondeu “{status}”. Confira o endereço e se você tem permissão para usá-lo.</translation>
    </message>
    <message>
        <source>The server {server} is busy or out of order: it answered “{status}”. Try again later.</source>
        <translation>O servidor {server} está ocupado ou fora do ar: respondeu “{status}”. Tente mais tarde.</translation>
    </message>
    <message>
        <source>The server {server} did not answer in {seconds} seconds. Try again later.</source>
        <translation>O servidor {server} não respondeu em {seconds} segundos. Tente mais tarde.</translation>
    </message>
    <message>
        <source>The server {server} cannot be reached ({cause}). Check its address and your connection.</source>
        <translation>Não foi possível acessar o servidor {server} ({cause}). Confira o endereço e a sua conexão.</translation>
    </message>
    <message>
        <source>A server&apos;s address cannot hold a user name or a password. Leave them out.</source>
        <translation>O endereço de um servidor não pode conter usuário nem senha. Retire-os.</translation>
    </message>
    <message>
        <source>“{url}” is not a server&apos;s address. Give one such as http://localhost:5000.</source>
        <translation>“{url}” não é um endereço de servidor. Informe um como http://localhost:5000.</translation>
    </message>
    <message>
        <source>Looking up address {number} of {count}</source>
        <translation>Localizando o endereço {number} de {count}</translation>
    </message>
    <message>
        <source>{place}: “{address}” was not found. Correct the address, or place it on the map.</source>
        <translation>{place}: “{address}” não foi encontrado. Corrija o endereço, ou marque-o no mapa.</translation>
    </message>
    <message>
        <source>{place}: only the area of “{address}” was found, {match}. Check its position.</source>
        <translation>{place}: só a região de “{address}” foi encontrada, {match}. Confira a posição.</translation>
    </message>
    <message>
        <source>{place}: “{address}” was found far from the other places, at {match}. Check its position.</source>
        <translation>{place}: “{address}” foi encontrado longe dos outros locais, em {match}. Confira a posição.</translation>
    </message>
    <message>
        <source>{place}: “{address}” fits several places, and {match} was taken. Check its position.</source>
        <translation>{place}: “{address}” corresponde a vários locais, e foi escolhido {match}. Confira a posição.</translation>
    </message>
    <message>
        <source>{place}: only the street of “{address}” was found, {match}. Check its position.</source>
        <translation>{place}: só a rua de “{address}” foi encontrada, {match}. Confira a posição.</translation>
    </message>
    <message>
        <source>No unit is in a district yet. Export the units instead.</source>
        <translation>Nenhuma unidade está em um distrito ainda. Exporte as unidades em vez dos distritos.</translation>
    </message>
    <message>
        <source>{count} {count:unit|units} in no district {count:was|were} left out.</source>
        <translation>{count} {count:unidade sem distrito ficou|unidades sem distrito ficaram} de fora.</translation>
    </message>
    <message>
        <source>Ideal population</source>
        <translation>População ideal</translation>
    </message>
    <message>
        <source>Largest deviation (%)</source>
        <translation>Maior desvio (%)</translation>
    </message>
    <message>
        <source>Cut edges</source>
        <translation>Arestas cortadas</translation>
    </message>
    <message>
        <source>Areas split</source>
        <translation>Áreas divididas</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Atribuição</translation>
    </message>
    <message>
        <source>Equal population</source>
        <translation>População igual</translation>
    </message>
    <message>
        <source>No enclaves</source>
        <translation>Sem enclaves</translation>
    </message>
    <message>
        <source>Every unit is in one district</source>
        <translation>Cada unidade em um distrito</translation>
    </message>
    <message>
        <source>Contiguous</source>
        <translation>Contíguo</translation>
    </message>
    <message>
        <source>within ±{tolerance:g}%</source>
        <translation>até ±{tolerance:g}%</translation>
    </message>
    <message>
        <source>not asked for</source>
        <translation>não exigido</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Compacto</translation>
    </message>
    <message>
        <source>(synthetic)</source>
        <translation>(fictício)</translation>
    </message>
    <message>
        <source>A town in eight districts</source>
        <translation>Uma cidade em oito distritos</translation>
    </message>
    <message>
        <source>A day of deliveries</source>
        <translation>Um dia de entregas</translation>
    </message>
    <message>
        <source>Time windows and a mixed fleet</source>
        <translation>Janelas de tempo e frota mista</translation>
    </message>
    <message>
        <source>A week of visits</source>
        <translation>Uma semana de visitas</translation>
    </message>
    <message>
        <source>Pupils in nine groups</source>
        <translation>Alunos em nove grupos</translation>
    </message>
    <message>
        <source>“{text}” is not a setting. Write NAME=VALUE, or NAME=VALUE,VALUE to try several.</source>
        <translation>“{text}” não é um parâmetro. Escreva NOME=VALOR, ou NOME=VALOR,VALOR para testar vários.</translation>
    </message>
    <message>
        <source>None of the chosen methods has the setting {unknown}. `hta methods` lists their settings.</source>
        <translation>Nenhum dos métodos escolhidos tem o parâmetro {unknown}. `hta methods` lista os parâmetros deles.</translation>
    </message>
    <message>
        <source>The road extract {file} is not there. Choose it again, or travel by straight lines.</source>
        <translation>O recorte de vias {file} não foi encontrado. Escolha-o de novo, ou viaje em linha reta.</translation>
    </message>
    <message>
        <source>{file} cannot be opened: {cause}. Check its name and folder.</source>
        <translation>Não foi possível abrir {file}: {cause}. Confira o nome e a pasta.</translation>
    </message>
    <message>
        <source>There is not enough memory for the roads of {file}. Cut out your region, or use OSRM.</source>
        <translation>Não há memória suficiente para as vias de {file}. Recorte a sua região, ou use o OSRM.</translation>
    </message>
    <message>
        <source>A project holds its data already, so these options do not apply: {options}. Leave them out.</source>
        <translation>Um projeto já contém os seus dados; por isso estas opções não se aplicam: {options}. Retire-as.</translation>
    </message>
    <message>
        <source>{file} holds no {problem} plan. Choose a project that was solved.</source>
        <translation>{file} não contém um plano de {problem}. Escolha um projeto já resolvido.</translation>
    </message>
    <message>
        <source>These data have no positions to draw. Save the plan as JSON.</source>
        <translation>Estes dados não têm posições para desenhar. Salve o plano como JSON.</translation>
    </message>
    <message>
        <source>A dual graph has no shapes to write to {file}. End the name with .graph.json or .csv.</source>
        <translation>Um grafo dual não tem formas para gravar em {file}. Termine o nome com .graph.json ou .csv.</translation>
    </message>
    <message>
        <source>{file} needs a latitude and a longitude for every stop and depot. Give those, or --crs for x and y, or choose another format.</source>
        <translation>{file} precisa de latitude e longitude para cada parada e depósito. Informe-as, use --crs para x e y, ou escolha outro formato.</translation>
    </message>
    <message>
        <source>This plan cannot be written as {file}. End the name with one of {endings}.</source>
        <translation>Este plano não pode ser gravado como {file}. Termine o nome com uma destas extensões: {endings}.</translation>
    </message>
    <message>
        <source>{path} cannot be written. Name a file in a folder that exists.</source>
        <translation>Não é possível gravar {path}. Indique um arquivo em uma pasta que exista.</translation>
    </message>
    <message>
        <source>Roads © OpenStreetMap contributors</source>
        <translation>Vias © colaboradores do OpenStreetMap</translation>
    </message>
    <message>
        <source>The routes are drawn in straight lines; their distances and times are by road. {reason}</source>
        <translation>As rotas estão desenhadas em linha reta; as distâncias e os tempos são pelas vias. {reason}</translation>
    </message>
    <message>
        <source>The extract is missing, or a place has no position.</source>
        <translation>O recorte não foi encontrado, ou um local não tem posição.</translation>
    </message>
    <message>
        <source>{path} holds something other than an experiment&apos;s results. Choose another file.</source>
        <translation>{path} contém algo que não são resultados de um experimento. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>Results cannot be kept in {path}: {cause}. Close it in other programs, or choose another file.</source>
        <translation>Não é possível guardar os resultados em {path}: {cause}. Feche-o nos outros programas, ou escolha outro arquivo.</translation>
    </message>
    <message>
        <source>These are the same as last time: {tables}.</source>
        <translation>Como da última vez: {tables}.</translation>
    </message>
    <message>
        <source>“{name}” is empty or taken. Give each district its own name.</source>
        <translation>“{name}” está vazio ou já é usado. Dê a cada distrito um nome próprio.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Distance (km)</source>
        <translation>Distância (km)</translation>
    </message>
    <message>
        <source>Stops served</source>
        <translation>Paradas atendidas</translation>
    </message>
    <message>
        <source>Stops unserved</source>
        <translation>Paradas não atendidas</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Distance to medians</source>
        <translation>Distância às medianas</translation>
    </message>
    <message>
        <source>The data have no latitude and longitude, and were written as plain x and y.</source>
        <translation>Os dados não têm latitude e longitude e foram gravados como x e y simples.</translation>
    </message>
    <message>
        <source>Straight lines</source>
        <translation>Linhas retas</translation>
    </message>
    <message>
        <source>{file} unpacks to more than 4 GB, which is beyond this program. Use a smaller project.</source>
        <translation>Descompactado, {file} passa de 4 GB, o que é demais para este programa. Use um projeto menor.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a project ({cause}). Open an earlier copy.</source>
        <translation>{file} está danificado, ou não é um projeto ({cause}). Abra uma cópia anterior.</translation>
    </message>
    <message>
        <source>{file} was saved by a newer version of HTA Planner. Update the program to open it.</source>
        <translation>{file} foi salvo por uma versão mais nova do HTA Planner. Atualize o programa para abri-lo.</translation>
    </message>
    <message>
        <source>Travel is on the roads of {file}.</source>
        <translation>Os trajetos seguem as vias de {file}.</translation>
    </message>
    <message>
        <source>Travel is on the roads of an OSRM server.</source>
        <translation>Os trajetos seguem as vias de um servidor OSRM.</translation>
    </message>
    <message>
        <source>Travel is by a matrix. Lines on maps show only the order of the stops.</source>
        <translation>Os trajetos vêm de uma matriz. As linhas nos mapas mostram só a ordem das paradas.</translation>
    </message>
    <message>
        <source>Travel is in straight lines, so distances by road will be longer.</source>
        <translation>Os trajetos são em linha reta; pelas ruas, as distâncias serão maiores.</translation>
    </message>
    <message>
        <source>Travel is in straight lines between positions on a plane.</source>
        <translation>Os trajetos são em linha reta, entre posições em um plano.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Travel</source>
        <translation>Trajetos</translation>
    </message>
    <message>
        <source>none: the plan was read from a file or drawn by hand</source>
        <translation>nenhum: o plano foi lido de um arquivo ou desenhado à mão</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>The data or the rules were changed after this run.</source>
        <translation>Os dados ou as regras foram alterados depois desta execução.</translation>
    </message>
    <message>
        <source>The route of {name} is locked. Unlock it under Results.</source>
        <translation>A rota de {name} está travada. Destrave-a em Resultados.</translation>
    </message>
    <message>
        <source>The fleet has no limit, so another vehicle would replace {name}. Give it a count.</source>
        <translation>A frota não tem limite, e outro veículo substituiria {name}. Informe uma quantidade.</translation>
    </message>
    <message>
        <source>“{name}” is empty or taken. Give each scenario its own name.</source>
        <translation>“{name}” está vazio ou já é usado. Dê a cada cenário um nome próprio.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>least distance</source>
        <translation>menor distância</translation>
    </message>
    <message>
        <source>cut edges</source>
        <translation>arestas cortadas</translation>
    </message>
    <message>
        <source>perimeter</source>
        <translation>perímetro</translation>
    </message>
    <message>
        <source>dispersion</source>
        <translation>dispersão</translation>
    </message>
    <message>
        <source>inertia</source>
        <translation>inércia</translation>
    </message>
    <message>
        <source>not rounded</source>
        <translation>não arredondar</translation>
    </message>
    <message>
        <source>to the nearest</source>
        <translation>para o mais próximo</translation>
    </message>
    <message>
        <source>down</source>
        <translation>para baixo</translation>
    </message>
    <message>
        <source>down, to a tenth</source>
        <translation>para baixo, em décimos</translation>
    </message>
    <message>
        <source>up</source>
        <translation>para cima</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instância</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Execuções</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Best gap</source>
        <translation>Menor desvio</translation>
    </message>
    <message>
        <source>Mean gap</source>
        <translation>Desvio médio</translation>
    </message>
    <message>
        <source>Time to best</source>
        <translation>Tempo até o melhor</translation>
    </message>
    <message>
        <source>{valid} valid of {runs}</source>
        <translation>{valid} de {runs} válidas</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Perímetro</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersão</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>Inércia</translation>
    </message>
    <message>
        <source>{count} broken {count:rule|rules}</source>
        <translation>{count} {count:regra violada|regras violadas}</translation>
    </message>
    <message>
        <source>{count} {count:stop|stops} unserved</source>
        <translation>{count} {count:parada não atendida|paradas não atendidas}</translation>
    </message>
    <message>
        <source>every rule is kept</source>
        <translation>todas as regras cumpridas</translation>
    </message>
    <message>
        <source>{some} of {all}</source>
        <translation>{some} de {all}</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dia</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Stop {stop} is unserved: {reason}.</source>
        <translation>A parada {stop} não é atendida: {reason}.</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Veículo</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Largest deviation</source>
        <translation>Maior desvio</translation>
    </message>
    <message>
        <source>{amount} people × m²</source>
        <translation>{amount} pessoas × m²</translation>
    </message>
    <message>
        <source>{amount} m</source>
        <translation>{amount} m</translation>
    </message>
    <message>
        <source>service time</source>
        <translation>tempo de atendimento</translation>
    </message>
    <message>
        <source>{name} has no district plan on a map. Choose one that has.</source>
        <translation>{name} não tem um plano de distritos em um mapa. Escolha um que tenha.</translation>
    </message>
    <message>
        <source>The stops and the districts must both be on the globe, or both in plain x and y.</source>
        <translation>As paradas e os distritos devem estar ambos no globo, ou ambos em x e y simples.</translation>
    </message>
    <message>
        <source>{count} territories need as many vehicles, not {vehicles}. Add some, or ask for fewer.</source>
        <translation>{count} territórios precisam do mesmo número de veículos, e não de {vehicles}. Acrescente alguns, ou peça menos territórios.</translation>
    </message>
    <message>
        <source>driving</source>
        <translation>em trânsito</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>espera</translation>
    </message>
    <message>
        <source>No place is within {distance} km of these roads. Choose a map of the right area, and check that latitude and longitude are not swapped.</source>
        <translation>Nenhum local fica a menos de {distance} km destas vias. Escolha um mapa da região certa e confira se latitude e longitude não estão trocadas.</translation>
    </message>
    <message>
        <source>Roads need places with a latitude and a longitude. Give those, or --crs for x and y.</source>
        <translation>As vias precisam de locais com latitude e longitude. Informe-as, ou use --crs para x e y.</translation>
    </message>
    <message>
        <source>There are {count} places; roads can join {most}. Split them, or travel by straight lines.</source>
        <translation>Há {count} locais; as vias podem ligar {most}. Divida-os, ou viaje em linha reta.</translation>
    </message>
    <message>
        <source>Finding the ways between the places</source>
        <translation>Calculando os caminhos entre os locais</translation>
    </message>
    <message>
        <source>{place} is {metres} m from the nearest road, which is not counted. Check its position.</source>
        <translation>{place} fica a {metres} m da via mais próxima, o que não é contado. Confira a posição.</translation>
    </message>
    <message>
        <source>These are far from a road too: {ids}.</source>
        <translation>Estes também ficam longe de uma via: {ids}.</translation>
    </message>
    <message>
        <source>Travel times follow the roads, so the vehicles&apos; own speeds are not used.</source>
        <translation>Os tempos de viagem seguem as vias; por isso as velocidades dos veículos não são usadas.</translation>
    </message>
    <message>
        <source>A cluster needs Dask. In the project&apos;s folder, run: pip install &quot;.[cluster]&quot;</source>
        <translation>Um cluster precisa do Dask. Na pasta do projeto, execute: pip install &quot;.[cluster]&quot;</translation>
    </message>
    <message>
        <source>No Dask scheduler answers at {address}. Check the address, and that the scheduler is running.</source>
        <translation>Nenhum escalonador Dask responde em {address}. Confira o endereço e se o escalonador está em execução.</translation>
    </message>
    <message>
        <source>Broken rule</source>
        <translation>Regra violada</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;pasted cells</source>
        <translation>Abrir células &amp;coladas</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar co&amp;mo…</translation>
    </message>
    <message>
        <source>&amp;Load a plan…</source>
        <translation>Carregar um &amp;plano…</translation>
    </message>
    <message>
        <source>&amp;Export the plan…</source>
        <translation>&amp;Exportar o plano…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export the search&apos;s s&amp;tages…</source>
        <translation>Exportar os es&amp;tágios da busca…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fechar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>Show &amp;all of the map</source>
        <translation>Mostrar &amp;todo o mapa</translation>
    </message>
    <message>
        <source>&amp;Street background…</source>
        <translation>&amp;Fundo de ruas…</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Resolver</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>P&amp;arar</translation>
    </message>
    <message>
        <source>&amp;Best place for this stop</source>
        <translation>&amp;Melhor lugar para esta parada</translation>
    </message>
    <message>
        <source>Split into &amp;territories…</source>
        <translation>Dividir em &amp;territórios…</translation>
    </message>
    <message>
        <source>Territories from a &amp;district plan…</source>
        <translation>Territórios de um plano de &amp;distritos…</translation>
    </message>
    <message>
        <source>&amp;Look up addresses…</source>
        <translation>&amp;Localizar endereços…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Abrir um e&amp;xemplo</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Como o &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>T&amp;ema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Routes</source>
        <translation>R&amp;otas</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Undo {what}</source>
        <translation>&amp;Desfazer {what}</translation>
    </message>
    <message>
        <source>&amp;Redo {what}</source>
        <translation>&amp;Refazer {what}</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Continuar</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Nada ainda</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>ilimitado</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>Stops and benchmark files</source>
        <translation>Paradas e arquivos de benchmark</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Planos</translation>
    </message>
    <message>
        <source>HTA Planner project</source>
        <translation>Projeto do HTA Planner</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tabela CSV</translation>
    </message>
    <message>
        <source>CVRPLIB solution</source>
        <translation>Solução CVRPLIB</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Planilha do Excel</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>Relatório em PDF</translation>
    </message>
    <message>
        <source>Picture of the map</source>
        <translation>Imagem do mapa</translation>
    </message>
    <message>
        <source>Vector drawing of the map</source>
        <translation>Desenho vetorial do mapa</translation>
    </message>
    <message>
        <source>GPX for navigators</source>
        <translation>GPX para navegadores GPS</translation>
    </message>
    <message>
        <source>KML for Google Earth</source>
        <translation>KML para o Google Earth</translation>
    </message>
    <message>
        <source>Zipped shapefile</source>
        <translation>Shapefile compactado</translation>
    </message>
    <message>
        <source>Dual graph for GerryChain</source>
        <translation>Grafo dual para o GerryChain</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>{format}: units with their district</source>
        <translation>{format}: unidades com seu distrito</translation>
    </message>
    <message>
        <source>{format}: dissolved districts</source>
        <translation>{format}: distritos dissolvidos</translation>
    </message>
    <message>
        <source>{format} with a route sheet for each driver</source>
        <translation>{format} com um roteiro para cada motorista</translation>
    </message>
    <message>
        <source>Values to try, as NAME=VALUE,VALUE. Put a space between two settings.</source>
        <translation>Valores a testar, como NOME=VALOR,VALOR. Ponha um espaço entre dois parâmetros.</translation>
    </message>
    <message>
        <source>Choose more files. They are solved with this document&apos;s options.</source>
        <translation>Escolha mais arquivos. Eles são resolvidos com as opções deste documento.</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exportar CSV…</translation>
    </message>
    <message>
        <source>%v of %m runs</source>
        <translation>%v de %m execuções</translation>
    </message>
    <message>
        <source>This one and {count} more…</source>
        <translation>Esta e mais {count}…</translation>
    </message>
    <message>
        <source>This one; add more…</source>
        <translation>Esta; incluir mais…</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instâncias</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Sementes</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergência</translation>
    </message>
    <message>
        <source>Box plots</source>
        <translation>Diagramas de caixa</translation>
    </message>
    <message>
        <source>More instances</source>
        <translation>Mais instâncias</translation>
    </message>
    <message>
        <source>Export the runs</source>
        <translation>Exportar as execuções</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>execuções</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Tick the methods to compare, then press Compare.</source>
        <translation>Marque os métodos a comparar e clique em Comparar.</translation>
    </message>
    <message>
        <source>gap to best (%)</source>
        <translation>desvio do melhor (%)</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Procurar</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Adicionar uma linha</translation>
    </message>
    <message>
        <source>Remove the selected rows</source>
        <translation>Remover as linhas selecionadas</translation>
    </message>
    <message>
        <source>Add a column for another rule</source>
        <translation>Adicionar uma coluna para outra regra</translation>
    </message>
    <message>
        <source>Type to list the rows that match. Enter shows them on the map.</source>
        <translation>Digite para listar as linhas correspondentes. Enter as mostra no mapa.</translation>
    </message>
    <message>
        <source>add a row</source>
        <translation>a adição de linha</translation>
    </message>
    <message>
        <source>remove rows</source>
        <translation>a remoção de linhas</translation>
    </message>
    <message>
        <source>add a column</source>
        <translation>a adição de coluna</translation>
    </message>
    <message>
        <source>Territories</source>
        <translation>Territórios</translation>
    </message>
    <message>
        <source>Each gets a vehicle of its own.</source>
        <translation>Cada um recebe o seu próprio veículo.</translation>
    </message>
    <message>
        <source>Equal in</source>
        <translation>Iguais em</translation>
    </message>
    <message>
        <source>What is shared out evenly.</source>
        <translation>O que é dividido por igual.</translation>
    </message>
    <message>
        <source>Solve first, and select one stop on the map or in a table.</source>
        <translation>Primeiro resolva, e selecione uma parada no mapa ou em uma tabela.</translation>
    </message>
    <message>
        <source>Stop {stop} fits nowhere without breaking a rule. Solve may make room.</source>
        <translation>A parada {stop} não cabe em lugar nenhum sem violar uma regra. Resolver pode abrir espaço.</translation>
    </message>
    <message>
        <source>Stop {stop} is in its best place already.</source>
        <translation>A parada {stop} já está no melhor lugar.</translation>
    </message>
    <message>
        <source>move a stop</source>
        <translation>a mudança de parada</translation>
    </message>
    <message>
        <source>Move it there</source>
        <translation>Mover para lá</translation>
    </message>
    <message>
        <source>The stops are split into compact territories, and each is fixed to one driver.</source>
        <translation>As paradas são divididas em territórios compactos, e cada um fica fixo com um motorista.</translation>
    </message>
    <message>
        <source>Drawing territories…</source>
        <translation>Desenhando territórios…</translation>
    </message>
    <message>
        <source>A project with a district plan</source>
        <translation>Um projeto com um plano de distritos</translation>
    </message>
    <message>
        <source>Reading {name}…</source>
        <translation>Lendo {name}…</translation>
    </message>
    <message>
        <source>{count} {count:stop has|stops have} another vehicle.</source>
        <translation>{count} {count:parada mudou|paradas mudaram} de veículo.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>See what changed</source>
        <translation>Ver o que mudou</translation>
    </message>
    <message>
        <source>set territories</source>
        <translation>os territórios</translation>
    </message>
    <message>
        <source>Each stop now has its driver, in the column “vehicle”. Press Solve.</source>
        <translation>Agora cada parada tem o seu motorista, na coluna “veículo”. Clique em Resolver.</translation>
    </message>
    <message>
        <source>In tolerance</source>
        <translation>Na tolerância</translation>
    </message>
    <message>
        <source>Polsby-Popper</source>
        <translation>Polsby-Popper</translation>
    </message>
    <message>
        <source>Reock</source>
        <translation>Reock</translation>
    </message>
    <message>
        <source>Double-click a name to change it.</source>
        <translation>Clique duas vezes em um nome para alterá-lo.</translation>
    </message>
    <message>
        <source>Totals of</source>
        <translation>Totais de</translation>
    </message>
    <message>
        <source>Add up any columns for each district, such as age groups or votes.</source>
        <translation>Some quaisquer colunas por distrito, como faixas etárias ou votos.</translation>
    </message>
    <message>
        <source>Colour…</source>
        <translation>Cor…</translation>
    </message>
    <message>
        <source>Solve, or paint some districts, to see their figures.</source>
        <translation>Resolva, ou pinte alguns distritos, para ver os números deles.</translation>
    </message>
    <message>
        <source>Winner</source>
        <translation>Vencedor</translation>
    </message>
    <message>
        <source>rename a district</source>
        <translation>o novo nome do distrito</translation>
    </message>
    <message>
        <source>change the totals</source>
        <translation>a mudança dos totais</translation>
    </message>
    <message>
        <source>Colour of {name}</source>
        <translation>Cor de {name}</translation>
    </message>
    <message>
        <source>change a colour</source>
        <translation>a mudança de cor</translation>
    </message>
    <message>
        <source>tie</source>
        <translation>empate</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>A first &amp;district plan</source>
        <translation>Um primeiro plano de &amp;distritos</translation>
    </message>
    <message>
        <source>A first set of &amp;routes</source>
        <translation>As primeiras &amp;rotas</translation>
    </message>
    <message>
        <source>Files and &amp;columns</source>
        <translation>Arquivos e &amp;colunas</translation>
    </message>
    <message>
        <source>&amp;About HTA Planner</source>
        <translation>&amp;Sobre o HTA Planner</translation>
    </message>
    <message>
        <source>HTA Planner {version}

Districts and routes by adaptive tabu search. MIT licence.</source>
        <translation>HTA Planner {version}

Distritos e rotas por busca tabu adaptativa. Licença MIT.</translation>
    </message>
    <message>
        <source>About HTA Planner</source>
        <translation>Sobre o HTA Planner</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>Moving this unit ({population}):</source>
        <translation>Movendo esta unidade ({population}):</translation>
    </message>
    <message>
        <source>cut edges {change:+d}</source>
        <translation>arestas cortadas {change:+d}</translation>
    </message>
    <message>
        <source>would leave a stray piece</source>
        <translation>deixaria um pedaço solto</translation>
    </message>
    <message>
        <source>would mend a stray piece</source>
        <translation>juntaria um pedaço solto</translation>
    </message>
    <message>
        <source>Nothing to report.</source>
        <translation>Nada a relatar.</translation>
    </message>
    <message>
        <source>pasted cells</source>
        <translation>células coladas</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <translation>Importar {name}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>There is no depot. Type its position under Depot, or click on the map after opening.</source>
        <translation>Não há depósito. Digite a posição dele em Depósito, ou clique no mapa depois de abrir.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Census table</source>
        <translation>Tabela do censo</translation>
    </message>
    <message>
        <source>A table whose rows are matched to the units by id.</source>
        <translation>Uma tabela cujas linhas são associadas às unidades pelo id.</translation>
    </message>
    <message>
        <source>A table with a row for each kind of vehicle.</source>
        <translation>Uma tabela com uma linha para cada tipo de veículo.</translation>
    </message>
    <message>
        <source>A table of depots, if they are not among the stops.</source>
        <translation>Uma tabela de depósitos, se eles não estiverem entre as paradas.</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Distâncias</translation>
    </message>
    <message>
        <source>A matrix with ids in its first row and column.</source>
        <translation>Uma matriz com ids na primeira linha e na primeira coluna.</translation>
    </message>
    <message>
        <source>Travel times</source>
        <translation>Tempos de viagem</translation>
    </message>
    <message>
        <source>A matrix of minutes with ids in its first row and column.</source>
        <translation>Uma matriz de minutos com ids na primeira linha e na primeira coluna.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarefa</translation>
    </message>
    <message>
        <source>What the file is for.</source>
        <translation>Para que serve o arquivo.</translation>
    </message>
    <message>
        <source>Sheet or layer</source>
        <translation>Aba ou camada</translation>
    </message>
    <message>
        <source>The one to read.</source>
        <translation>A que deve ser lida.</translation>
    </message>
    <message>
        <source>Problem number</source>
        <translation>Número do problema</translation>
    </message>
    <message>
        <source>Where vehicles start and end, as latitude, longitude.</source>
        <translation>Onde os veículos começam e terminam: latitude; longitude, como -15,81; -47,96.</translation>
    </message>
    <message>
        <source>How many vehicles?</source>
        <translation>Quantos veículos?</translation>
    </message>
    <message>
        <source>Left empty, there are as many as needed.</source>
        <translation>Em branco, há quantos forem precisos.</translation>
    </message>
    <message>
        <source>How much does each carry?</source>
        <translation>Quanto cada um leva?</translation>
    </message>
    <message>
        <source>In the unit of the loads. Left empty, there is no limit.</source>
        <translation>Na unidade das cargas. Em branco, não há limite.</translation>
    </message>
    <message>
        <source>Match on</source>
        <translation>Unir por</translation>
    </message>
    <message>
        <source>MAPCOLUMN=TABLECOLUMN. Left empty, it is guessed.</source>
        <translation>COLUNADOMAPA=COLUNADATABELA. Em branco, o programa deduz.</translation>
    </message>
    <message>
        <source>Only rows where</source>
        <translation>Só linhas em que</translation>
    </message>
    <message>
        <source>COLUMN=VALUE, such as one town of a state&apos;s file.</source>
        <translation>COLUNA=VALOR, por exemplo um município no arquivo de um estado.</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>Such as utf-8 or latin-1. Left empty, it is seen from the text.</source>
        <translation>Por exemplo, utf-8 ou latin-1. Em branco, é deduzida do texto.</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Sistema de coordenadas</translation>
    </message>
    <message>
        <source>Such as EPSG:31983, for a file that does not say.</source>
        <translation>Por exemplo, EPSG:31983, para um arquivo que não o indica.</translation>
    </message>
    <message>
        <source>Fleet and depots as last time</source>
        <translation>Frota e depósitos da última vez</translation>
    </message>
    <message>
        <source>For whatever this file does not bring.</source>
        <translation>Para o que este arquivo não trouxer.</translation>
    </message>
    <message>
        <source>COLUMNS</source>
        <translation>COLUNAS</translation>
    </message>
    <message>
        <source>More roles</source>
        <translation>Mais funções</translation>
    </message>
    <message>
        <source>Rows, numbers and encoding</source>
        <translation>Linhas, números e codificação</translation>
    </message>
    <message>
        <source>{file} (remove)</source>
        <translation>{file} (remover)</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Escolher um arquivo…</translation>
    </message>
    <message>
        <source>point</source>
        <translation>ponto</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>vírgula</translation>
    </message>
    <message>
        <source>“{text}” is not understood. {help}</source>
        <translation>“{text}” não foi entendido. {help}</translation>
    </message>
    <message>
        <source>The column of the file that has this role.</source>
        <translation>A coluna do arquivo que tem esta função.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Routes ▸ Look up addresses</source>
        <translation>Rotas ▸ Localizar endereços</translation>
    </message>
    <message>
        <source>the “{field}” field</source>
        <translation>o campo “{field}”</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Busca</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Linha do tempo</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semana</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Mensagens</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>There is no depot yet. Click on the map where the vehicles start.</source>
        <translation>Ainda não há depósito. Clique no mapa onde os veículos começam.</translation>
    </message>
    <message>
        <source>Messages ({count})</source>
        <translation>Mensagens ({count})</translation>
    </message>
    <message>
        <source>Manual – HTA Planner</source>
        <translation>Manual – HTA Planner</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avançar</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Procurar no manual</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
    <message>
        <source>Found in {count} {count:section|sections}</source>
        <translation>Encontrado em {count} {count:seção|seções}</translation>
    </message>
    <message>
        <source>No page has all of these words.</source>
        <translation>Nenhuma página tem todas essas palavras.</translation>
    </message>
    <message>
        <source>Pheromone</source>
        <translation>Feromônio</translation>
    </message>
    <message>
        <source>The trails that the ants follow.</source>
        <translation>As trilhas que as formigas seguem.</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar tudo</translation>
    </message>
    <message>
        <source>Day {day}</source>
        <translation>Dia {day}</translation>
    </message>
    <message>
        <source>All days</source>
        <translation>Todos os dias</translation>
    </message>
    <message>
        <source>Select: click a unit, or drag to move the map</source>
        <translation>Selecionar: clique em uma unidade, ou arraste para mover o mapa</translation>
    </message>
    <message>
        <source>Brush: paint units into the chosen district</source>
        <translation>Pincel: pinte unidades com o distrito escolhido</translation>
    </message>
    <message>
        <source>Lasso: draw round units to put them in the chosen district</source>
        <translation>Laço: contorne unidades para pô-las no distrito escolhido</translation>
    </message>
    <message>
        <source>Area: put a whole outlined neighbourhood in the chosen district</source>
        <translation>Área: ponha um bairro inteiro, dos contornados, no distrito escolhido</translation>
    </message>
    <message>
        <source>Lock: brush units so that solving leaves them, or brush again to unlock</source>
        <translation>Travar: pinte unidades para que fiquem onde estão ao resolver, ou pinte de novo para destravar</translation>
    </message>
    <message>
        <source>The solver is drawing. Press Stop before you change the plan by hand.</source>
        <translation>A busca está desenhando. Clique em Parar antes de alterar o plano à mão.</translation>
    </message>
    <message>
        <source>Choose a column of neighbourhoods under Outlines first.</source>
        <translation>Primeiro escolha uma coluna de bairros em Contornos.</translation>
    </message>
    <message>
        <source>There is nothing to lock yet. Solve, or paint some districts.</source>
        <translation>Ainda não há o que travar. Resolva, ou pinte alguns distritos.</translation>
    </message>
    <message>
        <source>District {name} is locked. Unlock it under Results.</source>
        <translation>O distrito {name} está travado. Destrave-o em Resultados.</translation>
    </message>
    <message>
        <source>paint</source>
        <translation>a pintura</translation>
    </message>
    <message>
        <source>change locks</source>
        <translation>a mudança de travas</translation>
    </message>
    <message>
        <source>change a link</source>
        <translation>a mudança de ligação</translation>
    </message>
    <message>
        <source>There are no positions to draw.</source>
        <translation>Não há posições para desenhar.</translation>
    </message>
    <message>
        <source>… and {count} more.</source>
        <translation>… e mais {count}.</translation>
    </message>
    <message>
        <source>Nothing to report. Broken rules, wrong cells and notes on the data appear here.</source>
        <translation>Nada a relatar. Regras violadas, células erradas e avisos sobre os dados aparecem aqui.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
    <message>
        <source>Something went wrong, but your work is still here: {error}</source>
        <translation>Algo deu errado, mas o seu trabalho continua aqui: {error}</translation>
    </message>
    <message>
        <source>Copy the details</source>
        <translation>Copiar os detalhes</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Load a plan</source>
        <translation>Carregar um plano</translation>
    </message>
    <message>
        <source>load a plan</source>
        <translation>o plano carregado</translation>
    </message>
    <message>
        <source>your work</source>
        <translation>o seu trabalho</translation>
    </message>
    <message>
        <source>HTA Planner ended before your last work was saved.</source>
        <translation>O HTA Planner fechou antes de o seu último trabalho ser salvo.</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>The Polsby-Popper score: 1 for a circle, near 0 for a straggling shape.</source>
        <translation>O índice de Polsby-Popper: 1 para um círculo, perto de 0 para uma forma muito recortada.</translation>
    </message>
    <message>
        <source>The area against that of a circle with the same perimeter. 1 is the most compact.</source>
        <translation>A área em relação à de um círculo de mesmo perímetro. 1 é o mais compacto.</translation>
    </message>
    <message>
        <source>The area against that of the smallest circle round it. 1 is the most compact.</source>
        <translation>A área em relação à do menor círculo que a contém. 1 é o mais compacto.</translation>
    </message>
    <message>
        <source>The area against that of the smallest convex shape round it. 1 is the most compact.</source>
        <translation>A área em relação à da menor forma convexa que a contém. 1 é o mais compacto.</translation>
    </message>
    <message>
        <source>How far the population is above or below the ideal.</source>
        <translation>Quanto a população está acima ou abaixo da ideal.</translation>
    </message>
    <message>
        <source>The most that is aboard at any time.</source>
        <translation>O máximo que vai a bordo em algum momento.</translation>
    </message>
    <message>
        <source>The member that is nearest to all the others.</source>
        <translation>O membro mais próximo de todos os outros.</translation>
    </message>
    <message>
        <source>What is locked stays as it is when you solve again.</source>
        <translation>O que está travado fica como está quando você resolve de novo.</translation>
    </message>
    <message>
        <source>Solve only these</source>
        <translation>Resolver só estes</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fora de serviço</translation>
    </message>
    <message>
        <source>RESULTS</source>
        <translation>RESULTADOS</translation>
    </message>
    <message>
        <source>Mend the data first: see Messages.</source>
        <translation>Primeiro corrija os dados: veja Mensagens.</translation>
    </message>
    <message>
        <source>Press Solve to make a plan.</source>
        <translation>Clique em Resolver para criar um plano.</translation>
    </message>
    <message>
        <source>The data or the options have changed since this plan was made. Solve again.</source>
        <translation>Os dados ou as opções mudaram desde que este plano foi feito. Resolva de novo.</translation>
    </message>
    <message>
        <source>{name} (locked)</source>
        <translation>{name} (travado)</translation>
    </message>
    <message>
        <source>Unlock the selected</source>
        <translation>Destravar a seleção</translation>
    </message>
    <message>
        <source>Lock the selected</source>
        <translation>Travar a seleção</translation>
    </message>
    <message>
        <source>take a vehicle out</source>
        <translation>a retirada do veículo</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>parado</translation>
    </message>
    <message>
        <source>until {end}</source>
        <translation>até {end}</translation>
    </message>
    <message>
        <source>What distances and times are taken from.</source>
        <translation>De onde vêm as distâncias e os tempos.</translation>
    </message>
    <message>
        <source>Select: click a stop, or drag it onto a route to put it there</source>
        <translation>Selecionar: clique em uma parada, ou arraste-a até uma rota para pô-la ali</translation>
    </message>
    <message>
        <source>Move: drag a stop to its true position, or click where the selected row lies</source>
        <translation>Mover: arraste uma parada até a posição real, ou clique onde fica a linha selecionada</translation>
    </message>
    <message>
        <source>Add a stop where you click</source>
        <translation>Adicionar uma parada onde você clicar</translation>
    </message>
    <message>
        <source>Add a depot where you click</source>
        <translation>Adicionar um depósito onde você clicar</translation>
    </message>
    <message>
        <source>Save “{name}” before it is closed?</source>
        <translation>Salvar “{name}” antes de fechar?</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Salvar o projeto</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>Exportar o plano</translation>
    </message>
    <message>
        <source>{name} plan</source>
        <translation>{name} - plano</translation>
    </message>
    <message>
        <source>Writing {file}…</source>
        <translation>Salvando {file}…</translation>
    </message>
    <message>
        <source>{name} stages</source>
        <translation>{name} - estágios</translation>
    </message>
    <message>
        <source>Export the search&apos;s stages</source>
        <translation>Exportar os estágios da busca</translation>
    </message>
    <message>
        <source>Written to {path}</source>
        <translation>Salvo em {path}</translation>
    </message>
    <message>
        <source>Keep this plan</source>
        <translation>Guardar este plano</translation>
    </message>
    <message>
        <source>Find different plans</source>
        <translation>Achar outros planos</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Compare side by side</source>
        <translation>Comparar lado a lado</translation>
    </message>
    <message>
        <source>Two selected scenarios, or one with the present plan.</source>
        <translation>Dois cenários selecionados, ou um deles com o plano atual.</translation>
    </message>
    <message>
        <source>does not fit the data</source>
        <translation>não serve para estes dados</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Plans that you keep are listed here, and saved.</source>
        <translation>Os planos que você guardar aparecem aqui e são salvos.</translation>
    </message>
    <message>
        <source>Present plan</source>
        <translation>Plano atual</translation>
    </message>
    <message>
        <source>Plan {number}</source>
        <translation>Plano {number}</translation>
    </message>
    <message>
        <source>keep a plan</source>
        <translation>o plano guardado</translation>
    </message>
    <message>
        <source>rename a scenario</source>
        <translation>o novo nome do cenário</translation>
    </message>
    <message>
        <source>restore a plan</source>
        <translation>a restauração do plano</translation>
    </message>
    <message>
        <source>delete scenarios</source>
        <translation>a exclusão de cenários</translation>
    </message>
    <message>
        <source>Looking for different plans…</source>
        <translation>Procurando planos diferentes…</translation>
    </message>
    <message>
        <source>Seed {seed:d}</source>
        <translation>Semente {seed:d}</translation>
    </message>
    <message>
        <source>keep plans</source>
        <translation>os planos guardados</translation>
    </message>
    <message>
        <source>Whole run</source>
        <translation>Tudo</translation>
    </message>
    <message>
        <source>Otherwise the latest stages are followed.</source>
        <translation>Mostra a execução inteira. Sem isso, o gráfico acompanha os últimos estágios.</translation>
    </message>
    <message>
        <source>Press Solve to watch the search: its cost, and how it tightens and relaxes itself.</source>
        <translation>Clique em Resolver para ver a busca: o custo, e como ela se restringe e relaxa.</translation>
    </message>
    <message>
        <source>How to read this panel</source>
        <translation>Como ler este painel</translation>
    </message>
    <message>
        <source>No stages: HTA has not steered this search.</source>
        <translation>Sem estágios: o HTA não guiou esta busca.</translation>
    </message>
    <message>
        <source>free</source>
        <translation>livre</translation>
    </message>
    <message>
        <source>restricted</source>
        <translation>restrita</translation>
    </message>
    <message>
        <source>Across: iterations. The thin line is the current cost, the thick one the best.</source>
        <translation>Na horizontal: iterações. A linha fina é o custo atual; a grossa, o melhor.</translation>
    </message>
    <message>
        <source>no plan came</source>
        <translation>nenhum plano foi gerado</translation>
    </message>
    <message>
        <source>the search was not shown</source>
        <translation>a busca não foi exibida</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(nenhuma)</translation>
    </message>
    <message>
        <source>Compare two plans</source>
        <translation>Comparar dois planos</translation>
    </message>
    <message>
        <source>Mark them on the maps</source>
        <translation>Marcar nos mapas</translation>
    </message>
    <message>
        <source>Outline all that is in another group.</source>
        <translation>Contorna tudo o que está em outro grupo.</translation>
    </message>
    <message>
        <source>FIGURES</source>
        <translation>NÚMEROS</translation>
    </message>
    <message>
        <source>{count} {count:unit|units} and {people} people moved ({share:.1%})</source>
        <translation>{count} {count:unidade|unidades} e {people} pessoas mudaram ({share:.1%})</translation>
    </message>
    <message>
        <source>Start from the present plan</source>
        <translation>Partir do plano atual</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Mais opções</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>SOLVE</source>
        <translation>RESOLVER</translation>
    </message>
    <message>
        <source>until done</source>
        <translation>até terminar</translation>
    </message>
    <message>
        <source>change an option</source>
        <translation>a mudança de opção</translation>
    </message>
    <message>
        <source>change a setting</source>
        <translation>a mudança de parâmetro</translation>
    </message>
    <message>
        <source>change the method</source>
        <translation>a mudança de método</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>a mudança do plano de partida</translation>
    </message>
    <message>
        <source>solve</source>
        <translation>a resolução</translation>
    </message>
    <message>
        <source>Draw districts</source>
        <translation>Desenhar distritos</translation>
    </message>
    <message>
        <source>Equal, contiguous and compact, from a shapefile, GeoJSON or GeoPackage.</source>
        <translation>Iguais, contíguos e compactos, a partir de um shapefile, GeoJSON ou GeoPackage.</translation>
    </message>
    <message>
        <source>Plan routes</source>
        <translation>Planejar rotas</translation>
    </message>
    <message>
        <source>Short routes for a fleet, from a spreadsheet of stops or a benchmark file.</source>
        <translation>Rotas curtas para uma frota, a partir de uma planilha de paradas ou de um benchmark.</translation>
    </message>
    <message>
        <source>Group points</source>
        <translation>Agrupar pontos</translation>
    </message>
    <message>
        <source>Tight groups of limited size, from a spreadsheet of points with weights.</source>
        <translation>Grupos coesos de tamanho limitado, a partir de uma planilha de pontos com pesos.</translation>
    </message>
    <message>
        <source>Choose a task, try an example, drop a file here, or paste cells from a spreadsheet.</source>
        <translation>Escolha uma tarefa, experimente um exemplo, solte um arquivo aqui ou cole células de uma planilha.</translation>
    </message>
    <message>
        <source>RECENT</source>
        <translation>RECENTES</translation>
    </message>
    <message>
        <source>Examples (synthetic data)</source>
        <translation>Exemplos (dados fictícios)</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Passo a passo</translation>
    </message>
    <message>
        <source>Preparing the solvers for this computer… {share:.0%}</source>
        <translation>Preparando os métodos para este computador… {share:.0%}</translation>
    </message>
    <message>
        <source>Preparing this method for your computer: {share:.0%}. That happens only once.</source>
        <translation>Preparando este método para o seu computador: {share:.0%}. Isso só acontece uma vez.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Em pausa</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Iniciando…</translation>
    </message>
    <message>
        <source>{spent:.1f} s of {limit} s</source>
        <translation>{spent:.1f} s de {limit} s</translation>
    </message>
    <message>
        <source>{spent:.1f} s</source>
        <translation>{spent:.1f} s</translation>
    </message>
    <message>
        <source>Solved by {method} in {seconds:.1f} s, seed {seed:d}</source>
        <translation>Resolvido por {method} em {seconds:.1f} s, semente {seed:d}</translation>
    </message>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© colaboradores do OpenStreetMap</translation>
    </message>
    <message>
        <source>Street background</source>
        <translation>Fundo de ruas</translation>
    </message>
    <message>
        <source>Use OpenStreetMap</source>
        <translation>Usar o OpenStreetMap</translation>
    </message>
    <message>
        <source>An address starts with https:// and holds {z}, {x} and {y}.</source>
        <translation>Um endereço começa com https:// e contém {z}, {x} e {y}.</translation>
    </message>
    <message>
        <source>Show streets</source>
        <translation>Mostrar as ruas</translation>
    </message>
    <message>
        <source>Tile server</source>
        <translation>Servidor de mapas</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Créditos</translation>
    </message>
    <message>
        <source>Streets are fetched from this server as you look at the map. It learns which area is in sight, and nothing else of your data.</source>
        <translation>As ruas são baixadas deste servidor conforme você olha o mapa. Ele fica sabendo qual região está à vista, e nada mais dos seus dados.</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>a edição</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Solve to see each vehicle&apos;s day.</source>
        <translation>Resolva para ver o dia de cada veículo.</translation>
    </message>
    <message>
        <source>window (click a stop to see its own)</source>
        <translation>janela (clique em uma parada para ver a dela)</translation>
    </message>
    <message>
        <source>The district to paint. Clicking one under Results chooses it too.</source>
        <translation>O distrito a pintar. Clicar em um distrito em Resultados também o escolhe.</translation>
    </message>
    <message>
        <source>The size of the brush.</source>
        <translation>O tamanho do pincel.</translation>
    </message>
    <message>
        <source>Shade</source>
        <translation>Cores</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>Contornos</translation>
    </message>
    <message>
        <source>the plan</source>
        <translation>o plano</translation>
    </message>
    <message>
        <source>density</source>
        <translation>densidade</translation>
    </message>
    <message>
        <source>no district</source>
        <translation>sem distrito</translation>
    </message>
    <message>
        <source>change the map</source>
        <translation>a mudança do mapa</translation>
    </message>
    <message>
        <source>Roads from an OpenStreetMap extract…</source>
        <translation>Vias de um recorte do OpenStreetMap…</translation>
    </message>
    <message>
        <source>Roads from an OSRM server…</source>
        <translation>Vias de um servidor OSRM…</translation>
    </message>
    <message>
        <source>A matrix of distances…</source>
        <translation>Uma matriz de distâncias…</translation>
    </message>
    <message>
        <source>A matrix of minutes…</source>
        <translation>Uma matriz de minutos…</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Its address, starting with https:// or http://.</source>
        <translation>O endereço dele, começando com https:// ou http://.</translation>
    </message>
    <message>
        <source>No row has an address and no position.</source>
        <translation>Nenhuma linha tem endereço sem ter posição.</translation>
    </message>
    <message>
        <source>The addresses are sent to this Nominatim-compatible server, one a second.</source>
        <translation>Os endereços são enviados a este servidor compatível com o Nominatim, um por segundo.</translation>
    </message>
    <message>
        <source>Look up addresses</source>
        <translation>Localizar endereços</translation>
    </message>
    <message>
        <source>Looking up addresses…</source>
        <translation>Localizando endereços…</translation>
    </message>
    <message>
        <source>This project&apos;s roads come from {server}. Send positions there, to draw and update routes?</source>
        <translation>As vias deste projeto vêm de {server}. Enviar as posições para lá, para desenhar e atualizar as rotas?</translation>
    </message>
    <message>
        <source>Use that server</source>
        <translation>Usar esse servidor</translation>
    </message>
    <message>
        <source>{count} {count:row has|rows have} only an address. Look up, or place with the Move tool.</source>
        <translation>{count} {count:linha tem|linhas têm} só o endereço. Localize, ou marque no mapa com a ferramenta Mover.</translation>
    </message>
    <message>
        <source>Look up…</source>
        <translation>Localizar…</translation>
    </message>
    <message>
        <source>look up addresses</source>
        <translation>a localização de endereços</translation>
    </message>
    <message>
        <source>{found} of {asked} addresses were found. Messages lists any doubts.</source>
        <translation>Endereços encontrados: {found} de {asked}. As dúvidas estão em Mensagens.</translation>
    </message>
    <message>
        <source>travel by straight lines</source>
        <translation>os trajetos em linha reta</translation>
    </message>
    <message>
        <source>An OpenStreetMap extract (.osm.pbf)</source>
        <translation>Um recorte do OpenStreetMap (.osm.pbf)</translation>
    </message>
    <message>
        <source>The positions of the stops and depots are sent to this OSRM server.</source>
        <translation>As posições das paradas e dos depósitos são enviadas a este servidor OSRM.</translation>
    </message>
    <message>
        <source>Roads from a server</source>
        <translation>Vias de um servidor</translation>
    </message>
    <message>
        <source>A matrix</source>
        <translation>Uma matriz</translation>
    </message>
    <message>
        <source>use a matrix</source>
        <translation>o uso da matriz</translation>
    </message>
    <message>
        <source>travel by road</source>
        <translation>os trajetos pelas vias</translation>
    </message>
    <message>
        <source>Finding the ways…</source>
        <translation>Calculando os caminhos…</translation>
    </message>
    <message>
        <source>Roads: {name}</source>
        <translation>Vias: {name}</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Visitas</translation>
    </message>
    <message>
        <source>Allowed days</source>
        <translation>Dias permitidos</translation>
    </message>
    <message>
        <source>Routing: share the work among all the vehicles, with hours close together.</source>
        <translation>Roteirização: divide o trabalho entre todos os veículos, com jornadas parecidas.</translation>
    </message>
    <message>
        <source>Share the work among all the vehicles, with hours close together.</source>
        <translation>Divide o trabalho entre todos os veículos, com jornadas parecidas.</translation>
    </message>
    <message>
        <source>number of units</source>
        <translation>número de unidades</translation>
    </message>
    <message>
        <source>Driver: {name}</source>
        <translation>Motorista: {name}</translation>
    </message>
    <message>
        <source>For time in hand, leave earlier: the shift starts at {time:clock}.</source>
        <translation>Para ter folga, saia mais cedo: o turno começa às {time:clock}.</translation>
    </message>
    <message>
        <source>wait {minutes:.0f} min</source>
        <translation>espera {minutes:.0f} min</translation>
    </message>
    <message>
        <source>Say what to balance: choose a column with --population (numbers are in: {columns}), or “count” for the number of units. Or add a census table with --join.</source>
        <translation>Diga o que equilibrar: escolha uma coluna com --population (há números em: {columns}), ou o número de unidades (count). Ou acrescente uma tabela do censo com --join.</translation>
    </message>
    <message>
        <source>A plain number counts minutes. For the hour, write {hour:d}:00.</source>
        <translation>Um número sozinho conta minutos. Para a hora, escreva {hour:d}:00.</translation>
    </message>
    <message>
        <source>Bakery</source>
        <translation>Padaria</translation>
    </message>
    <message>
        <source>Butcher</source>
        <translation>Açougue</translation>
    </message>
    <message>
        <source>Café</source>
        <translation>Café</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Clínica</translation>
    </message>
    <message>
        <source>Grocer</source>
        <translation>Mercearia</translation>
    </message>
    <message>
        <source>Hotel</source>
        <translation>Hotel</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Quiosque</translation>
    </message>
    <message>
        <source>Market</source>
        <translation>Mercado</translation>
    </message>
    <message>
        <source>Pharmacy</source>
        <translation>Farmácia</translation>
    </message>
    <message>
        <source>School</source>
        <translation>Escola</translation>
    </message>
    <message>
        <source>Warehouse</source>
        <translation>Galpão</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Quadra</translation>
    </message>
    <message>
        <source>depot</source>
        <translation>depósito</translation>
    </message>
    <message>
        <source>car</source>
        <translation>carro</translation>
    </message>
    <message>
        <source>fridge</source>
        <translation>frigo</translation>
    </message>
    <message>
        <source>chilled</source>
        <translation>refrigerado</translation>
    </message>
    <message>
        <source>neighbourhood</source>
        <translation>bairro</translation>
    </message>
    <message>
        <source>voters</source>
        <translation>eleitores</translation>
    </message>
    <message>
        <source>Still out of service: {names}. To bring one back, set its count under Vehicles to 1.</source>
        <translation>Ainda fora de serviço: {names}. Para trazer um de volta, mude a quantidade dele para 1 em Veículos.</translation>
    </message>
    <message>
        <source>OpenStreetMap extracts</source>
        <translation>Recortes do OpenStreetMap</translation>
    </message>
    <message>
        <source>Stop {stop} fits best on {vehicle}, as its stop number {number}. It adds {cost:,.2f}{unit} there.</source>
        <translation>A parada {stop} fica melhor no veículo {vehicle}, na posição {number}. Ali ela acrescenta {cost:,.2f}{unit}.</translation>
    </message>
    <message>
        <source>the import dialog&apos;s “{field}” field</source>
        <translation>o campo “{field}” da importação</translation>
    </message>
    <message>
        <source>Set this vehicle&apos;s count to 0, under Vehicles. Solve then places its stops.</source>
        <translation>Muda a quantidade deste veículo para 0, em Veículos. Depois, Resolver redistribui as paradas dele.</translation>
    </message>
    <message>
        <source>Found {found} of {wanted}. The other runs gave almost the same plans, or broke a rule. Unlock more, untick “Start from the present plan”, or loosen a rule.</source>
        <translation>Encontrados: {found} de {wanted}. As outras execuções deram planos quase iguais, ou violaram uma regra. Destrave mais, desmarque “Partir do plano atual”, ou afrouxe uma regra.</translation>
    </message>
    <message>
        <source>{count} {count:point is|points are} in another group.</source>
        <translation>{count} {count:ponto mudou|pontos mudaram} de grupo.</translation>
    </message>
    <message>
        <source>{count} {count:unit is|units are} in another district.</source>
        <translation>{count} {count:unidade mudou|unidades mudaram} de distrito.</translation>
    </message>
    <message>
        <source>Distances are in straight lines. Last time they followed the roads of {name}.</source>
        <translation>As distâncias estão em linha reta. Da última vez, seguiram as vias de {name}.</translation>
    </message>
    <message>
        <source>Use those roads</source>
        <translation>Usar essas vias</translation>
    </message>
    <message>
        <source>There is no option {name}. Did you mean {like}?</source>
        <translation>Não existe a opção {name}. Seria {like}?</translation>
    </message>
    <message>
        <source>There is no option {name}.</source>
        <translation>Não existe a opção {name}.</translation>
    </message>
    <message>
        <source>There is no command {name}.</source>
        <translation>Não existe o comando {name}.</translation>
    </message>
    <message>
        <source>{name} is missing.</source>
        <translation>Falta {name}.</translation>
    </message>
    <message>
        <source>See `{command} --help`.</source>
        <translation>Veja `{command} --help`.</translation>
    </message>
    <message>
        <source>Moved from the start plan</source>
        <translation>Movidos do plano de partida</translation>
    </message>
    <message>
        <source>Locked, by name</source>
        <translation>Travados, pelo nome</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Say what was read: the kind of problem, counts, what was understood of each column, and warnings.</source>
        <translation>Diz o que foi lido: o tipo de problema, as contagens, o que foi entendido de cada coluna e os avisos.</translation>
    </message>
    <message>
        <source>The result could not be printed: {cause}. Send it elsewhere, or use --out.</source>
        <translation>Não foi possível exibir o resultado: {cause}. Envie-o para outro lugar, ou use --out.</translation>
    </message>
    <message>
        <source>What a plain number means in a column of times.</source>
        <translation>O que significa um número simples em uma coluna de horários.</translation>
    </message>
    <message>
        <source>Read the rows that a workbook hides or filters out, too.</source>
        <translation>Lê também as linhas que uma planilha oculta ou filtra.</translation>
    </message>
    <message>
        <source>The result could not be saved anywhere else either.</source>
        <translation>Também não foi possível salvar o resultado em outro lugar.</translation>
    </message>
    <message>
        <source>The result is not lost: it was saved as {path}</source>
        <translation>O resultado não se perdeu: foi salvo como {path}</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use a smaller input.</source>
        <translation>Não há memória suficiente. Feche outros programas, ou use uma entrada menor.</translation>
    </message>
    <message>
        <source>Warning: {warning}</source>
        <translation>Atenção: {warning}</translation>
    </message>
    <message>
        <source>{option} was given more than once. “{used}” is used, and {dropped} {dropped:was|were} dropped.</source>
        <translation>A opção {option} foi informada mais de uma vez. Vale “{used}”, e {dropped} {dropped:foi descartado|foram descartados}.</translation>
    </message>
    <message>
        <source>date</source>
        <translation>data</translation>
    </message>
    <message>
        <source>available</source>
        <translation>disponível</translation>
    </message>
    <message>
        <source>Two outputs have one name: both would write {file}. Give each a name of its own.</source>
        <translation>Duas saídas têm o mesmo nome: ambas gravariam {file}. Dê um nome diferente a cada uma.</translation>
    </message>
    <message>
        <source>A spreadsheet makes a date of a window such as 8-12. Type it as 08:00-12:00.</source>
        <translation>A planilha transforma em data uma janela como 8-12. Digite-a como 08:00-12:00.</translation>
    </message>
    <message>
        <source>Give it in the unit of its column, or in a column of its own.</source>
        <translation>Informe o valor na unidade da coluna, ou em uma coluna própria.</translation>
    </message>
    <message>
        <source>This link holds no position. Open it, and copy the coordinates.</source>
        <translation>Este link não contém uma posição. Abra-o e copie as coordenadas.</translation>
    </message>
    <message>
        <source>In {count} rows of the {table}, {title} is wrong, as in {examples}. {remedy}</source>
        <translation>Em {count} linhas da tabela de {table}, há erro em {title}, como em {examples}. {remedy}</translation>
    </message>
    <message>
        <source>In {count} rows of the {table}, {title} is empty, as in {examples}. {remedy}</source>
        <translation>Em {count} linhas da tabela de {table}, falta preencher {title}, como em {examples}. {remedy}</translation>
    </message>
    <message>
        <source>row {number}{known_as}: “{text}”</source>
        <translation>linha {number}{known_as}: “{text}”</translation>
    </message>
    <message>
        <source>row {number}{known_as}</source>
        <translation>linha {number}{known_as}</translation>
    </message>
    <message>
        <source>{file} has hidden rows, which were read like the rest. To leave them out, save it as xlsx.</source>
        <translation>{file} tem linhas ocultas, que foram lidas como as demais. Para deixá-las de fora, salve-o como xlsx.</translation>
    </message>
    <message>
        <source>No fleet was given, so it is the vehicles that the stops name: {names}.</source>
        <translation>Nenhuma frota foi informada, então ela é formada pelos veículos que as paradas citam: {names}.</translation>
    </message>
    <message>
        <source>{column} was converted from {own} to {unit}, to go with the other loads and capacities.</source>
        <translation>A coluna {column} foi convertida de {own} para {unit}, para combinar com as outras cargas e capacidades.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Faixa</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Typed → understood</source>
        <translation>Digitado → entendido</translation>
    </message>
    <message>
        <source>Not available, by {column}: {names}. To bring one back, set its count to 1.</source>
        <translation>Fora de serviço, segundo {column}: {names}. Para voltar a usar um, mude a quantidade dele para 1.</translation>
    </message>
    <message>
        <source>No latitude of {file} is on the globe, so latitude and longitude were swapped.</source>
        <translation>Nenhuma latitude de {file} fica no globo, por isso latitude e longitude foram trocadas.</translation>
    </message>
    <message>
        <source>The places of {file} lie far outside the area that {code} is for. Check --crs.</source>
        <translation>Os locais de {file} ficam muito longe da área a que {code} se destina. Confira --crs.</translation>
    </message>
    <message>
        <source>As they stand, the places of {file} lie far outside the area that {code} is for. “{one}” and “{other}” look swapped, and were read the other way round.</source>
        <translation>Como estão, os locais de {file} ficam muito longe da área a que {code} se destina. “{one}” e “{other}” parecem trocadas, e foram lidas na ordem inversa.</translation>
    </message>
    <message>
        <source>In {columns} of {file}, a merged cell was given to each of its rows.</source>
        <translation>Em {columns} de {file}, o valor de uma célula mesclada foi dado a cada uma das suas linhas.</translation>
    </message>
    <message>
        <source>{count} {count:row|rows} above the header of {file} {count:was|were} left out, at {lines:line|lines} {lines}. To use them, put them in the table, or in a file of their own.</source>
        <translation>{count} {count:linha|linhas} acima do cabeçalho de {file} {count:ficou|ficaram} de fora: {lines:linha|linhas} {lines}. Para usá-las, coloque-as na tabela ou em um arquivo próprio.</translation>
    </message>
    <message>
        <source>In {file}, {numbers} {numbers:was|were} read as no way.</source>
        <translation>Em {file}, {numbers} {numbers:foi lido|foram lidos} como ausência de caminho.</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>metros</translation>
    </message>
    <message>
        <source>miles</source>
        <translation>milhas</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>The distances of {file} were read as {unit}. If they are kilometres, write km in its corner.</source>
        <translation>As distâncias de {file} foram lidas como {unit}. Se forem quilômetros, escreva km na célula do canto.</translation>
    </message>
    <message>
        <source>The times of {file} were read as {unit}. If they are minutes, write min in its corner.</source>
        <translation>Os tempos de {file} foram lidos como {unit}. Se forem minutos, escreva min na célula do canto.</translation>
    </message>
    <message>
        <source>{file} goes by the column {column}, and was matched by that.</source>
        <translation>{file} se refere à coluna {column}, e foi associado por ela.</translation>
    </message>
    <message>
        <source>{file} goes by row numbers, so it fits only while no row has moved.</source>
        <translation>{file} usa números de linha, por isso só serve enquanto nenhuma linha mudar de lugar.</translation>
    </message>
    <message>
        <source>Every row of {file} starts from the same place ({origins}), which was taken for the depot.</source>
        <translation>Todas as linhas de {file} partem do mesmo local ({origins}), que foi tomado como o depósito.</translation>
    </message>
    <message>
        <source>Each row of {file} was read as a pickup ({origins}) and its delivery ({deliveries}).</source>
        <translation>Cada linha de {file} foi lida como uma coleta ({origins}) e a sua entrega ({deliveries}).</translation>
    </message>
    <message>
        <source>The stops lie {distance} km from the depot, and would be near it with latitude and longitude swapped. If the stops are swapped, choose the other column with --column lat=NAME. If the depot is, correct it.</source>
        <translation>As paradas ficam a {distance} km do depósito, e ficariam perto dele com latitude e longitude trocadas. Se as trocadas forem as das paradas, escolha a outra coluna com --column lat=NOME. Se forem as do depósito, corrija-o.</translation>
    </message>
    <message>
        <source>A negative {column} was read as a pickup, a load to collect: {ids}.</source>
        <translation>Um valor negativo em {column} foi lido como carga a coletar: {ids}.</translation>
    </message>
    <message>
        <source>A pickup and a delivery with the same {column} go on one vehicle, the pickup first.</source>
        <translation>Uma coleta e uma entrega com o mesmo valor em {column} vão no mesmo veículo, a coleta primeiro.</translation>
    </message>
    <message>
        <source>{column} of {file} says when the break is. It was taken to last from {start} to {end}. For another length, give it in a column of its own.</source>
        <translation>{column} de {file} diz quando é a pausa. Considerou-se que ela vai de {start} a {end}. Para outra duração, informe-a em uma coluna própria.</translation>
    </message>
    <message>
        <source>collect {load}</source>
        <translation>coletar {load}</translation>
    </message>
    <message>
        <source>day {value}</source>
        <translation>dia {value}</translation>
    </message>
    <message>
        <source>count {value}</source>
        <translation>quantidade {value}</translation>
    </message>
    <message>
        <source>any time</source>
        <translation>qualquer horário</translation>
    </message>
    <message>
        <source>The loads in {column} of {file} were converted to {unit}: {text} is {value}.</source>
        <translation>As cargas em {column} de {file} foram convertidas para {unit}: {text} é {value}.</translation>
    </message>
    <message>
        <source>parts of a day</source>
        <translation>frações de um dia</translation>
    </message>
    <message>
        <source>In {column} of {file}, {number} was read as minutes. For seconds or hours, add (s) or (h) to the column&apos;s name.</source>
        <translation>Em {column} de {file}, {number} foi lido como minutos. Para segundos ou horas, acrescente (s) ou (h) ao nome da coluna.</translation>
    </message>
    <message>
        <source>In {column} of {file}, {text} was read as minutes and seconds. For hours, write such as 10h.</source>
        <translation>Em {column} de {file}, {text} foi lido como minutos e segundos. Para horas, escreva como em 10h.</translation>
    </message>
    <message>
        <source>In {place}, {texts} {texts:was|were} read as {values}. If that is wrong, give --decimal.</source>
        <translation>Em {place}, {texts} {texts:foi lido|foram lidos} como {values}. Se estiver errado, use --decimal.</translation>
    </message>
    <message>
        <source>seconds after midnight</source>
        <translation>segundos após a meia-noite</translation>
    </message>
    <message>
        <source>hours and minutes</source>
        <translation>horas e minutos</translation>
    </message>
    <message>
        <source>a spreadsheet&apos;s dates and times</source>
        <translation>datas e horas de planilha</translation>
    </message>
    <message>
        <source>seconds since 1970, in UTC</source>
        <translation>segundos desde 1970, em UTC</translation>
    </message>
    <message>
        <source>Give --times as one of {units}.</source>
        <translation>Informe --times como uma destas opções: {units}.</translation>
    </message>
    <message>
        <source>In {columns}, the usual hours were assumed: {readings}. For others, write such as 22:00-06:00.</source>
        <translation>Em {columns}, foram supostos os horários de costume: {readings}. Para outros, escreva como em 22:00-06:00.</translation>
    </message>
    <message>
        <source>minutes after midnight</source>
        <translation>minutos após a meia-noite</translation>
    </message>
    <message>
        <source>Include hidden rows</source>
        <translation>Incluir linhas ocultas</translation>
    </message>
    <message>
        <source>Those that the workbook hides or filters out.</source>
        <translation>As que a planilha oculta ou filtra.</translation>
    </message>
    <message>
        <source>Columns of the vehicles</source>
        <translation>Colunas dos veículos</translation>
    </message>
    <message>
        <source>Columns of the depots</source>
        <translation>Colunas dos depósitos</translation>
    </message>
    <message>
        <source>total {total}</source>
        <translation>total {total}</translation>
    </message>
    <message>
        <source>This has the same columns as before, and was read the same way.</source>
        <translation>As colunas são as mesmas de antes, e foram lidas do mesmo modo.</translation>
    </message>
    <message>
        <source>Review the import…</source>
        <translation>Rever a importação…</translation>
    </message>
    <message>
        <source>The dates in {column} of {file} play no part in the plan. To plan one of them, use --where.</source>
        <translation>As datas em {column} de {file} não entram no plano. Para planejar uma delas, use --where.</translation>
    </message>
    <message>
        <source>{column} of {file} has {count} dates, and each gets routes of its own. Day 1 is {first}. To plan all orders for one day, leave --column date= empty.</source>
        <translation>{column} de {file} tem {count} datas, e cada uma recebe suas próprias rotas. O dia 1 é {first}. Para planejar todos os pedidos em um só dia, deixe --column date= em branco.</translation>
    </message>
    <message>
        <source>“{column}” was taken for the position. If it is not, set --column position=NAME.</source>
        <translation>“{column}” foi tomada como a posição. Se não for, use --column position=NOME.</translation>
    </message>
    <message>
        <source>“{lat}” and “{lon}” look like degrees, and were taken for the latitude and the longitude. For a plane, set --column x=NAME.</source>
        <translation>“{lat}” e “{lon}” parecem graus, e foram tomadas como latitude e longitude. Para um plano cartesiano, use --column x=NOME.</translation>
    </message>
    <message>
        <source>“{column}” has a code for each row, and was taken for the id. If it is not, set --id.</source>
        <translation>“{column}” tem um código para cada linha, e foi tomada como o id. Se não for, use --id.</translation>
    </message>
    <message>
        <source>“{column}” was taken for the window. If it is not, leave --column window= empty.</source>
        <translation>“{column}” foi tomada como a janela. Se não for, deixe --column window= em branco.</translation>
    </message>
    <message>
        <source>{count} hidden or filtered {count:row|rows} of {sheet} in {file} {count:was|were} left out: {texts}. To include {count:it|them}, use --hidden-rows.</source>
        <translation>{count} {count:linha oculta ou filtrada|linhas ocultas ou filtradas} de {sheet} em {file} {count:ficou|ficaram} de fora: {texts}. Para {count:incluí-la|incluí-las}, use --hidden-rows.</translation>
    </message>
    <message>
        <source>“{column}” was taken for {role}, though {others} could serve too. To choose, use --column.</source>
        <translation>“{column}” foi tomada como {role}, embora haja outra opção: {others}. Para escolher, use --column.</translation>
    </message>
    <message>
        <source>“{column}” was taken for the load. If it is money, leave --column demand= empty.</source>
        <translation>“{column}” foi tomada como a carga. Se for dinheiro, deixe --column demand= em branco.</translation>
    </message>
    <message>
        <source>“{column}” looks like money, and is no load. If it is one, set --column demand=NAME.</source>
        <translation>“{column}” parece dinheiro, e não foi tomada como carga. Se for a carga, use --column demand=NOME.</translation>
    </message>
    <message>
        <source>In {column} of {file}, plain numbers were read as {unit}: {number} is {minutes} minutes. If they are minutes, set --times minutes.</source>
        <translation>Em {column} de {file}, os números simples foram lidos como {unit}: {number} equivale a {minutes} minutos. Se forem minutos, use --times minutes.</translation>
    </message>
    <message>
        <source>In {columns}, plain numbers were read as {unit}: {text} is {time}. If that is wrong, set --times.</source>
        <translation>Em {columns}, os números simples foram lidos como {unit}: {text} é {time}. Se estiver errado, use --times.</translation>
    </message>
    <message>
        <source>In {columns}, plain numbers were read as minutes after midnight: {text} is {time:clock}. If it means {other}, set --times {unit}.</source>
        <translation>Em {columns}, os números simples foram lidos como minutos após a meia-noite: {text} é {time:clock}. Se significar {other}, use --times {unit}.</translation>
    </message>
    <message>
        <source>Plain times</source>
        <translation>Horários numéricos</translation>
    </message>
    <message>
        <source>It is usually seen from the numbers.</source>
        <translation>Em geral é deduzido dos números.</translation>
    </message>
    <message>
        <source>What a number such as 830 means.</source>
        <translation>O que significa um número como 830.</translation>
    </message>
    <message>
        <source>--{role} and --column both name a column. “{used}” is used, and “{other}” was dropped.</source>
        <translation>--{role} e --column indicam colunas diferentes. Vale “{used}”, e “{other}” foi descartada.</translation>
    </message>
    <message>
        <source>The column of districts in PLAN, or with no PLAN in the map.</source>
        <translation>A coluna de distritos em PLAN ou, sem PLAN, no mapa.</translation>
    </message>
    <message>
        <source>0 was taken as a district. If it means none, give --districts {count}.</source>
        <translation>0 foi tomado como um distrito. Se significa nenhum, use --districts {count}.</translation>
    </message>
    <message>
        <source>In {column}, {marks} was taken as no area. If it is one, give it another name.</source>
        <translation>Em {column}, {marks} foi tomado como nenhuma área. Se for uma área, dê-lhe outro nome.</translation>
    </message>
    <message>
        <source>In {column}, NA was taken as an area, like the other codes. If it means none, empty its cells.</source>
        <translation>Em {column}, NA foi tomado como uma área, como os outros códigos. Se significa nenhuma, esvazie essas células.</translation>
    </message>
    <message>
        <source>{marks} was taken as no district, for {count} {count:unit|units}.</source>
        <translation>{marks} foi tomado como sem distrito, em {count} {count:unidade|unidades}.</translation>
    </message>
    <message>
        <source>No column of {file} names its districts, so they were numbered. Name one with --plan-column.</source>
        <translation>Nenhuma coluna de {file} dá nome aos distritos, por isso eles foram numerados. Indique uma com --plan-column.</translation>
    </message>
    <message>
        <source>{file} is not a plan. Name its column of districts with --plan-column.</source>
        <translation>{file} não é um plano. Indique a coluna de distritos com --plan-column.</translation>
    </message>
    <message>
        <source>Open it in QGIS and save it as a GeoPackage, or as CSV if it is a table.</source>
        <translation>Abra-o no QGIS e salve-o como GeoPackage, ou como CSV se for uma tabela.</translation>
    </message>
    <message>
        <source>Unpack it, and open the file inside.</source>
        <translation>Descompacte-o e abra o arquivo que está dentro.</translation>
    </message>
    <message>
        <source>Export its data from the program that made it, as a GeoPackage or CSV.</source>
        <translation>Exporte os dados no programa que o criou, como GeoPackage ou CSV.</translation>
    </message>
    <message>
        <source>Ask its source for the shapes or the table, as a shapefile, a GeoPackage or CSV.</source>
        <translation>Peça à fonte as formas ou a tabela, como shapefile, GeoPackage ou CSV.</translation>
    </message>
    <message>
        <source>{name} is in the format {format}, which cannot be read. {remedy}</source>
        <translation>{name} está no formato {format}, que não pode ser lido. {remedy}</translation>
    </message>
    <message>
        <source>{file} holds no map of its own: it points to a picture or to other tables. Save a copy of the table in MapInfo, and open that.</source>
        <translation>{file} não contém um mapa próprio: aponta para uma imagem ou para outras tabelas. Salve uma cópia da tabela no MapInfo e abra a cópia.</translation>
    </message>
    <message>
        <source>{file} needs {part} beside it. Copy all the files of the map, or open their zip.</source>
        <translation>{file} precisa de {part} na mesma pasta. Copie todos os arquivos do mapa, ou abra o zip deles.</translation>
    </message>
    <message>
        <source>{file} has no waypoints and no route. A recorded track holds no stops: mark them first.</source>
        <translation>{file} não tem pontos de passagem nem rota. Uma trilha gravada não contém paradas: marque-as antes.</translation>
    </message>
    <message>
        <source>{file} links to other files, which were not opened: {links}. Export the map again with its data, not as a network link.</source>
        <translation>{file} aponta para outros arquivos, que não foram abertos: {links}. Exporte o mapa de novo com os dados, e não como link de rede.</translation>
    </message>
    <message>
        <source>Only the areas of {file} were read. Left out: {names}.</source>
        <translation>Só as áreas de {file} foram lidas. Ficaram de fora: {names}.</translation>
    </message>
    <message>
        <source>Only the points of {file} were read. Left out: {names}.</source>
        <translation>Só os pontos de {file} foram lidos. Ficaram de fora: {names}.</translation>
    </message>
    <message>
        <source>{file} is cut off or is not valid XML, at line {line}. Save or download it again.</source>
        <translation>{file} está cortado ou não é um XML válido, na linha {line}. Salve-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>TopoJSON</source>
        <translation>TopoJSON</translation>
    </message>
    <message>
        <source>{file} has a shape that is cut off, or too many cells, at {lines:line|lines} {lines}. Use the original file: a spreadsheet keeps only 32,767 letters of a cell.</source>
        <translation>{file} tem uma forma cortada, ou células demais, {lines:na linha|nas linhas} {lines}. Use o arquivo original: uma planilha guarda só 32.767 caracteres de uma célula.</translation>
    </message>
    <message>
        <source>{column} was taken as the population; {others} could serve too. Choose another column with --population.</source>
        <translation>{column} foi tomada como a população; {others} também {others:serviria|serviriam}. Escolha outra coluna com --population.</translation>
    </message>
    <message>
        <source>No population was found in {file}. Choose a column with --population (counts are in: {columns}), join a table, or balance by count.</source>
        <translation>Nenhuma população foi encontrada em {file}. Escolha uma coluna com --population (há contagens em: {columns}), una uma tabela, ou equilibre pelo número de unidades (count).</translation>
    </message>
    <message>
        <source>The notes from line {line} of {file} on were left out: {texts}.</source>
        <translation>As notas de {file} a partir da linha {line} ficaram de fora: {texts}.</translation>
    </message>
    <message>
        <source>{column} counts people, so {text} was read as {value}. If that is wrong, give --decimal.</source>
        <translation>{column} conta pessoas, por isso {text} foi lido como {value}. Se estiver errado, use --decimal.</translation>
    </message>
    <message>
        <source>{rows} {rows:polygon covers|polygons cover} {count} other units, and {rows:was|were} left out, people and all: {names}.</source>
        <translation>{rows} {rows:polígono cobre|polígonos cobrem} {count} outras unidades e {rows:ficou|ficaram} de fora, com população e tudo: {names}.</translation>
    </message>
    <message>
        <source>{count} {count:pair|pairs} of units {count:overlaps|overlap}: {pairs}.</source>
        <translation>{count} {count:par|pares} de unidades se {count:sobrepõe|sobrepõem}: {pairs}.</translation>
    </message>
    <message>
        <source>Only a sliver parts {count} {count:pair|pairs} of units, so they are neighbours: {pairs}.</source>
        <translation>Só uma fresta separa {count} {count:par|pares} de unidades, por isso elas são vizinhas: {pairs}.</translation>
    </message>
    <message>
        <source>{count} {count:unit is a sliver|units are slivers}, and may be a slip of the drawing: {ids}.</source>
        <translation>{count} {count:unidade é uma faixa muito estreita|unidades são faixas muito estreitas}, talvez por erro de desenho: {ids}.</translation>
    </message>
    <message>
        <source>Of the sheets of {file}, {name} was joined. To join another, save it as a file.</source>
        <translation>Das abas de {file}, {name} foi unida. Para unir outra, salve-a como um arquivo.</translation>
    </message>
    <message>
        <source>{file} repeats the rows of {ids}. Each counts once.</source>
        <translation>{file} repete as linhas de {ids}. Cada uma conta uma vez.</translation>
    </message>
    <message>
        <source>{file} has a row for each area and category. These became columns: {columns}.</source>
        <translation>{file} tem uma linha para cada área e categoria. Estas viraram colunas: {columns}.</translation>
    </message>
    <message>
        <source>{file} is finer than the map, so {count} of its rows were added up into the units.</source>
        <translation>{file} é mais detalhado que o mapa, por isso {count} de suas linhas foram somadas nas unidades.</translation>
    </message>
    <message>
        <source>These columns of {file} cannot be added up, and were left out: {columns}.</source>
        <translation>Estas colunas de {file} não podem ser somadas e ficaram de fora: {columns}.</translation>
    </message>
    <message>
        <source>{file} is a data segment of P.L. 94-171, which has no codes. Join the geo file beside it.</source>
        <translation>{file} é um segmento de dados da P.L. 94-171, que não tem códigos. Una o arquivo geo que o acompanha.</translation>
    </message>
    <message>
        <source>{rows} {rows:row is a copy|rows are copies} of another, and {rows:was|were} left out: {ids}.</source>
        <translation>{rows} {rows:linha é cópia|linhas são cópias} de outra e {rows:ficou|ficaram} de fora: {ids}.</translation>
    </message>
    <message>
        <source>{count} {count:unit has|units have} several rows, which were merged. What each row repeats counts once: {ids}.</source>
        <translation>{count} {count:unidade tem|unidades têm} várias linhas, que foram fundidas. O que cada linha repete conta uma vez: {ids}.</translation>
    </message>
    <message>
        <source>{count} {count:unit has|units have} several rows, which were merged. Their counts differ, and were added up: {ids}.</source>
        <translation>{count} {count:unidade tem|unidades têm} várias linhas, que foram fundidas. As contagens diferem e foram somadas: {ids}.</translation>
    </message>
    <message>
        <source>{column} was taken as the id; {others} could serve too. Choose another column with --id.</source>
        <translation>{column} foi tomada como o id; {others} também {others:serviria|serviriam}. Escolha outra coluna com --id.</translation>
    </message>
    <message>
        <source>{file} is not a plan. It needs the columns id, and district or cluster. Name another column of districts with --plan-column.</source>
        <translation>{file} não é um plano. Ele precisa das colunas id e distrito, ou id e grupo. Indique outra coluna de distritos com --plan-column.</translation>
    </message>
    <message>
        <source>The ids of {file} were taken as row numbers, which hold only while the map keeps its order. Export the plan again to give it the codes of {column}.</source>
        <translation>Os ids de {file} foram tomados como números de linha, que só valem enquanto o mapa mantiver a ordem. Exporte o plano de novo para que ele tenha os códigos de {column}.</translation>
    </message>
    <message>
        <source>The ids of {file} are those of the column {name}, not of {column}, and were matched by it.</source>
        <translation>Os ids de {file} são os da coluna {name}, e não os de {column}, e foram associados por ela.</translation>
    </message>
    <message>
        <source>{file} also lists rows that were merged or left out of the map: {names}.</source>
        <translation>{file} também lista linhas que foram fundidas ou ficaram de fora do mapa: {names}.</translation>
    </message>
    <message>
        <source>Several columns of {file} could be the districts: {columns}. Name one with --plan-column.</source>
        <translation>Várias colunas de {file} poderiam ser os distritos: {columns}. Indique uma com --plan-column.</translation>
    </message>
    <message>
        <source>{column} of {file} was taken as the district; {others} could serve too. Name another with --plan-column.</source>
        <translation>{column}, de {file}, foi tomada como o distrito; {others} também {others:serviria|serviriam}. Indique outra com --plan-column.</translation>
    </message>
    <message>
        <source>{column} of {file} was taken as the district. Name another with --plan-column.</source>
        <translation>{column}, de {file}, foi tomada como o distrito. Indique outra com --plan-column.</translation>
    </message>
    <message>
        <source>Which column names the districts or groups?</source>
        <translation>Qual coluna indica os distritos ou grupos?</translation>
    </message>
    <message>
        <source>The positions of {file} were read with the longitude first, which puts them near the depot.</source>
        <translation>As posições de {file} foram lidas com a longitude primeiro, o que as coloca perto do depósito.</translation>
    </message>
    <message>
        <source>{column} is of one article, and was multiplied by {count}.</source>
        <translation>{column} se refere a um só artigo, e foi multiplicada por {count}.</translation>
    </message>
    <message>
        <source>The first row, {ids}, was taken for the depot. For another, give --depot LAT,LON.</source>
        <translation>A primeira linha, {ids}, foi tomada como o depósito. Para outro, use --depot LAT,LON.</translation>
    </message>
    <message>
        <source>In {column} of {file}, {text} was read as metres. For kilometres, add (km) to the column&apos;s name.</source>
        <translation>Em {column} de {file}, {text} foi lido como metros. Para quilômetros, acrescente (km) ao nome da coluna.</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Columns `instance`, `best` and perhaps `rounding`.</source>
        <translation>Colunas `instance`, `best` e, se quiser, `rounding`.</translation>
    </message>
    <message>
        <source>Districting: a table to join to the map or project.</source>
        <translation>Distritamento: uma tabela para juntar ao mapa ou ao projeto.</translation>
    </message>
    <message>
        <source>A plan to start from, or a project on an earlier map.</source>
        <translation>Um plano de partida, ou um projeto feito em um mapa anterior.</translation>
    </message>
    <message>
        <source>{file} was not replaced, since another program has saved it meanwhile.</source>
        <translation>{file} não foi substituído, pois outro programa o salvou nesse meio-tempo.</translation>
    </message>
    <message>
        <source>{way} (--rounding {name})</source>
        <translation>{way} (--rounding {name})</translation>
    </message>
    <message>
        <source>Solve a project without its start, locks and painting.</source>
        <translation>Resolve um projeto sem o plano de partida, as travas e a pintura.</translation>
    </message>
    <message>
        <source>--afresh solves with no start, so {options} cannot apply. Leave one of them out.</source>
        <translation>--afresh resolve sem plano de partida, então {options} não se aplica. Retire uma das opções.</translation>
    </message>
    <message>
        <source>{file} would need a matrix of {count} places; the limit is {most}. Save the project instead.</source>
        <translation>{file} precisaria de uma matriz de {count} lugares; o limite é {most}. Salve o projeto em vez disso.</translation>
    </message>
    <message>
        <source>VRPLIB instance, without the plan</source>
        <translation>Instância VRPLIB, sem o plano</translation>
    </message>
    <message>
        <source>There are no points yet. Add some on the map.</source>
        <translation>Ainda não há pontos. Acrescente alguns no mapa.</translation>
    </message>
    <message>
        <source>pairs among other stops</source>
        <translation>pares em meio a outras paradas</translation>
    </message>
    <message>
        <source>routes that end elsewhere than they start</source>
        <translation>rotas que não terminam onde começam</translation>
    </message>
    <message>
        <source>this choice on pickup-only routes</source>
        <translation>esta escolha sobre rotas só de coleta</translation>
    </message>
    <message>
        <source>different shifts at one depot</source>
        <translation>turnos diferentes em um mesmo depósito</translation>
    </message>
    <message>
        <source>different speeds</source>
        <translation>velocidades diferentes</translation>
    </message>
    <message>
        <source>costs per hour</source>
        <translation>custos por hora</translation>
    </message>
    <message>
        <source>places with no way between them</source>
        <translation>lugares sem caminho entre si</translation>
    </message>
    <message>
        <source>VRPLIB cannot hold {rule}, so the instance lacks that rule.</source>
        <translation>O VRPLIB não comporta {rule}, então a instância fica sem essa regra.</translation>
    </message>
    <message>
        <source>In VRPLIB time passes as distance does, so each unit of time there is {pace} minutes.</source>
        <translation>No VRPLIB o tempo passa como a distância, então cada unidade de tempo ali vale {pace} minutos.</translation>
    </message>
    <message>
        <source>Carrying the plan to the new map</source>
        <translation>Levando o plano para o novo mapa</translation>
    </message>
    <message>
        <source>{new} has too few units for this plan. If it is a map of districts, load it as a plan.</source>
        <translation>{new} tem unidades de menos para este plano. Se for um mapa de distritos, carregue-o como plano.</translation>
    </message>
    <message>
        <source>{count} {count:unit straddles|units straddle} a border, and went to the larger part: {ids}.</source>
        <translation>{count} {count:unidade cruza|unidades cruzam} uma divisa, e {count:ficou|ficaram} com a parte maior: {ids}.</translation>
    </message>
    <message>
        <source>{count} {count:unit lies|units lie} outside the earlier map, and in no district: {ids}.</source>
        <translation>{count} {count:unidade fica|unidades ficam} fora do mapa anterior, e sem distrito: {ids}.</translation>
    </message>
    <message>
        <source>straddles a border</source>
        <translation>cruza uma divisa</translation>
    </message>
    <message>
        <source>in no district</source>
        <translation>sem distrito</translation>
    </message>
    <message>
        <source>The new map has no column {before}, so the population is now {now}.</source>
        <translation>O novo mapa não tem a coluna {before}, então a população agora é {now}.</translation>
    </message>
    <message>
        <source>These columns were carried over too: {names}.</source>
        <translation>Estas colunas também foram levadas: {names}.</translation>
    </message>
    <message>
        <source>The new map lacks {names}, so {names:it is|they are} no longer shown or totalled.</source>
        <translation>O novo mapa não tem {names}, que por isso {names:deixa|deixam} de aparecer no mapa e nos totais.</translation>
    </message>
    <message>
        <source>The plan still balances {column}. To balance {other}, choose it with --population.</source>
        <translation>O plano ainda equilibra {column}. Para equilibrar {other}, escolha essa coluna com --population.</translation>
    </message>
    <message>
        <source>No column of {file} has the map&apos;s codes, such as {codes}, so nothing was changed. Choose a table of the same units.</source>
        <translation>Nenhuma coluna de {file} tem os códigos do mapa, como {codes}, então nada foi alterado. Escolha uma tabela das mesmas unidades.</translation>
    </message>
    <message>
        <source>{file} changed {columns}. The earlier values are now {earlier}.</source>
        <translation>{file} alterou {columns}. Os valores anteriores agora estão em {earlier}.</translation>
    </message>
    <message>
        <source>{file} changes nothing.</source>
        <translation>{file} não altera nada.</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>alterada</translation>
    </message>
    <message>
        <source>{new} and {old} have different ids, and one has no shapes to compare, so the plan cannot be carried over. Use maps with shapes, or a table of ids and districts.</source>
        <translation>{new} e {old} têm ids diferentes, e um deles não tem formas para comparar, então o plano não pode ser levado. Use mapas com formas, ou uma tabela de ids e distritos.</translation>
    </message>
    <message>
        <source>{new} does not cover the same place as {old}, so the plan cannot be carried over. Choose a map of the same place, and check its coordinate system.</source>
        <translation>{new} não cobre o mesmo lugar que {old}, então o plano não pode ser levado. Escolha um mapa do mesmo lugar e confira o sistema de coordenadas.</translation>
    </message>
    <message>
        <source>The best known value of {name} in {file} is “{text}”. Give a number.</source>
        <translation>O melhor valor conhecido de {name} em {file} é “{text}”. Informe um número.</translation>
    </message>
    <message>
        <source>The rounding of {name} in {file} is “{text}”. Give one of {known}, or leave it empty.</source>
        <translation>O arredondamento de {name} em {file} é “{text}”. Informe um destes, ou deixe em branco: {known}.</translation>
    </message>
    <message>
        <source>Gaps are from the best of these runs.</source>
        <translation>Os desvios são medidos a partir da melhor destas execuções.</translation>
    </message>
    <message>
        <source>Gaps are from {file}. It lacks {names}, whose gaps are from the best of these runs.</source>
        <translation>Os desvios são medidos a partir de {file}. Nele falta {names}, cujos desvios partem da melhor destas execuções.</translation>
    </message>
    <message>
        <source>Gaps are from the best known values in {file}.</source>
        <translation>Os desvios são medidos a partir dos melhores valores conhecidos, em {file}.</translation>
    </message>
    <message>
        <source>No id of {other} is in {name}. Is it a plan for another input?</source>
        <translation>Nenhum id de {other} está em {name}. Será um plano de outros dados?</translation>
    </message>
    <message>
        <source>{name} lacks {count} {count:row|rows} of the plan, which {count:was|were} left out: {names}.</source>
        <translation>{name} não tem {count} {count:linha|linhas} do plano, que {count:ficou|ficaram} de fora: {names}.</translation>
    </message>
    <message>
        <source>New routes</source>
        <translation>Novas rotas</translation>
    </message>
    <message>
        <source>New groups</source>
        <translation>Novos grupos</translation>
    </message>
    <message>
        <source>added</source>
        <translation>acrescentada</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>removida</translation>
    </message>
    <message>
        <source>stays removed</source>
        <translation>continua removida</translation>
    </message>
    <message>
        <source>{file} and this plan do not both have latitude and longitude, so nothing was changed.</source>
        <translation>Só um dos dois, {file} ou este plano, tem latitude e longitude, então nada foi alterado.</translation>
    </message>
    <message>
        <source>{file} has ids of this plan, but for other places, so nothing was changed.</source>
        <translation>{file} tem ids deste plano, mas de outros lugares, então nada foi alterado.</translation>
    </message>
    <message>
        <source>No row of {file} matches one of this plan, so nothing was changed.</source>
        <translation>Nenhuma linha de {file} corresponde a uma deste plano, então nada foi alterado.</translation>
    </message>
    <message>
        <source>{file} has several rows for {ids}, so they cannot be matched. Give each its own id.</source>
        <translation>{file} tem várias linhas para {ids}, então não há como compará-las. Dê a cada uma o seu próprio id.</translation>
    </message>
    <message>
        <source>{title} from {file}: {added} added, {changed} changed, {gone} gone.</source>
        <translation>{title} de {file}: {added} {added:linha acrescentada|linhas acrescentadas}, {changed} {changed:alterada|alteradas}, {gone} {gone:removida|removidas}.</translation>
    </message>
    <message>
        <source>{count} {count:row|rows} that you had removed {count:stays|stay} out.</source>
        <translation>{count} {count:linha|linhas} que você havia removido {count:continua|continuam} de fora.</translation>
    </message>
    <message>
        <source>The file lacks {count} other {count:row|rows}, which {count:was|were} kept.</source>
        <translation>O arquivo não traz {count} {count:outra linha, que foi mantida|outras linhas, que foram mantidas}.</translation>
    </message>
    <message>
        <source>This plan was made afresh, and not from the one before.</source>
        <translation>Este plano foi feito do zero, e não a partir do anterior.</translation>
    </message>
    <message>
        <source>Start &amp;afresh</source>
        <translation>Começar do &amp;zero</translation>
    </message>
    <message>
        <source>Solve from nothing, without locks or painting. Names and colours stay.</source>
        <translation>Resolve do zero, sem travas nem pintura. Os nomes e as cores ficam.</translation>
    </message>
    <message>
        <source>&amp;Groups of points</source>
        <translation>&amp;Grupos de pontos</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>&amp;Janela</translation>
    </message>
    <message>
        <source>A table with the columns instance, best and perhaps rounding.</source>
        <translation>Uma tabela com as colunas instance, best e, se quiser, rounding.</translation>
    </message>
    <message>
        <source>None; choose a file…</source>
        <translation>Escolher um arquivo…</translation>
    </message>
    <message>
        <source>Best known</source>
        <translation>Referência</translation>
    </message>
    <message>
        <source>of at most</source>
        <translation>de até</translation>
    </message>
    <message>
        <source>Best known values</source>
        <translation>Melhores valores conhecidos</translation>
    </message>
    <message>
        <source>The data have changed since these runs began.</source>
        <translation>Os dados mudaram depois que estas execuções começaram.</translation>
    </message>
    <message>
        <source>a comparison of methods</source>
        <translation>uma comparação de métodos</translation>
    </message>
    <message>
        <source>Carry the plan to this map</source>
        <translation>Levar o plano para este mapa</translation>
    </message>
    <message>
        <source>Open it by itself</source>
        <translation>Abrir à parte</translation>
    </message>
    <message>
        <source>Add its rows to this plan</source>
        <translation>Acrescentar as linhas a este plano</translation>
    </message>
    <message>
        <source>add a file</source>
        <translation>o acréscimo do arquivo</translation>
    </message>
    <message>
        <source>Balance {column}</source>
        <translation>Equilibrar {column}</translation>
    </message>
    <message>
        <source>Remove them</source>
        <translation>Remover essas linhas</translation>
    </message>
    <message>
        <source>The plan now has {verdict}.</source>
        <translation>Agora o plano tem {verdict}.</translation>
    </message>
    <message>
        <source>Make the least change</source>
        <translation>Fazer a mudança mínima</translation>
    </message>
    <message>
        <source>The plan now balances {column}.</source>
        <translation>Agora o plano equilibra {column}.</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>O que mudou</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Mudança</translation>
    </message>
    <message>
        <source>an import</source>
        <translation>uma importação</translation>
    </message>
    <message>
        <source>Still running: {work}. Stop now? A search keeps the best plan that it has found.</source>
        <translation>Ainda em andamento: {work}. Parar agora? Uma busca guarda o melhor plano que já encontrou.</translation>
    </message>
    <message>
        <source>Stop now</source>
        <translation>Parar agora</translation>
    </message>
    <message>
        <source>Another window or program has saved “{file}” since it was opened here. Replacing it would lose those changes.</source>
        <translation>Outra janela ou outro programa salvou “{file}” depois que ele foi aberto aqui. Substituí-lo apagaria essas alterações.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Salvar com outro nome…</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Destravar</translation>
    </message>
    <message>
        <source>Solve keeps the {count} painted {count:unit|units}.</source>
        <translation>Resolver mantém {count} {count:unidade pintada|unidades pintadas}.</translation>
    </message>
    <message>
        <source>Add places on the map, and then press Solve.</source>
        <translation>Acrescente lugares no mapa e depois clique em Resolver.</translation>
    </message>
    <message>
        <source>a search for different plans</source>
        <translation>uma busca por planos diferentes</translation>
    </message>
    <message>
        <source>Unlock the painting, and solve</source>
        <translation>Destravar a pintura e resolver</translation>
    </message>
    <message>
        <source>Start afresh</source>
        <translation>Começar do zero</translation>
    </message>
    <message>
        <source>You changed the plan during the search, so yours stays. The search&apos;s is under Scenarios.</source>
        <translation>Você alterou o plano durante a busca, então o seu fica. O da busca está em Cenários.</translation>
    </message>
    <message>
        <source>Use the search&apos;s plan</source>
        <translation>Usar o plano da busca</translation>
    </message>
    <message>
        <source>A plan that you have worked on is always the start, unless you choose Start afresh.</source>
        <translation>Um plano em que você mexeu é sempre o ponto de partida, a menos que você escolha Começar do zero.</translation>
    </message>
    <message>
        <source>“{text}” was not entered, since its row is gone.</source>
        <translation>“{text}” não foi gravado, pois a linha não existe mais.</translation>
    </message>
    <message>
        <source>a look-up of addresses</source>
        <translation>uma consulta de endereços</translation>
    </message>
    <message>
        <source>the drawing of territories</source>
        <translation>o desenho de territórios</translation>
    </message>
    <message>
        <source>Click on the map to add places. Each gets a load, which its row can change.</source>
        <translation>Clique no mapa para acrescentar lugares. Cada um recebe uma carga, que pode ser alterada na sua linha.</translation>
    </message>
    <message>
        <source>Remove what is selected (Delete)</source>
        <translation>Remover a seleção (Delete)</translation>
    </message>
    <message>
        <source>Remove these {count}</source>
        <translation>Remover estes {count}</translation>
    </message>
    <message>
        <source>the measuring of roads</source>
        <translation>a medição das vias</translation>
    </message>
    <message>
        <source>Draw one from nothing</source>
        <translation>Desenhar a partir do zero</translation>
    </message>
    <message>
        <source>The document was changed meanwhile. Do that again.</source>
        <translation>O documento foi alterado nesse meio-tempo. Repita a operação.</translation>
    </message>
    <message>
        <source>a search</source>
        <translation>uma busca</translation>
    </message>
    <message>
        <source>start afresh</source>
        <translation>o recomeço do zero</translation>
    </message>
    <message>
        <source>To mend the plan by moving the fewest people, solve with --least-change.</source>
        <translation>Para corrigir o plano movendo o mínimo de pessoas, resolva com --least-change.</translation>
    </message>
    <message>
        <source>{share:.0%} in {name}</source>
        <translation>{share:.0%} em {name}</translation>
    </message>
    <message>
        <source>The plan of {old} was carried to the {count} units of {new}: {across} across a border, {outside} outside the earlier map.</source>
        <translation>O plano de {old} foi levado para as {count} unidades de {new}: {across} sobre uma divisa, {outside} fora do mapa anterior.</translation>
    </message>
    <message>
        <source>{file} added {count} {count:column|columns}.</source>
        <translation>{file} acrescentou {count} {count:coluna|colunas}.</translation>
    </message>
    <message>
        <source>Remove “{name}”</source>
        <translation>Remover “{name}”</translation>
    </message>
    <message>
        <source>The painted units cannot be kept. {reason} To solve without them, use --afresh.</source>
        <translation>Não é possível manter as unidades pintadas. {reason} Para resolver sem elas, use --afresh.</translation>
    </message>
    <message>
        <source>The search was stopped, since the map was changed. Solve again.</source>
        <translation>A busca foi interrompida, pois o mapa mudou. Resolva de novo.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} reloads at {depot}, which is not a depot.</source>
        <translation>O veículo {vehicle} recarrega em {depot}, que não é um depósito.</translation>
    </message>
    <message>
        <source>Stop {stop} has visits {gap} {gap:day|days} apart, but needs {least}.</source>
        <translation>A parada {stop} tem visitas com {gap} {gap:dia|dias} de intervalo, mas precisa de {least}.</translation>
    </message>
    <message>
        <source>Day {day} has {count} routes; the limit is {limit}.</source>
        <translation>O dia {day} tem {count} rotas; o limite é {limit}.</translation>
    </message>
    <message>
        <source>has its goods at {depot}, where no vehicle that may serve it loads</source>
        <translation>tem sua carga em {depot}, onde não carrega nenhum veículo que possa atendê-la</translation>
    </message>
    <message>
        <source>is {count} {count:stop|stops}; a vehicle may make {limit}</source>
        <translation>são {count} {count:parada|paradas}; um veículo pode fazer {limit}</translation>
    </message>
    <message>
        <source>cannot be both in its place on the route and in order with its pickup</source>
        <translation>não pode estar em sua posição na rota e também em ordem com sua coleta</translation>
    </message>
    <message>
        <source>rides for {ride} {ride:minute|minutes} alone; the limit is {limit}</source>
        <translation>sozinha já fica {ride} {ride:minuto|minutos} a bordo; o limite é {limit}</translation>
    </message>
    <message>
        <source>takes {driving} {driving:minute|minutes} of driving alone; the limit is {limit}</source>
        <translation>sozinha já exige {driving} {driving:minuto|minutos} ao volante; o limite é {limit}</translation>
    </message>
    <message>
        <source>goes with {other}, which {reason}</source>
        <translation>vai junto com {other}, que {reason}</translation>
    </message>
    <message>
        <source>does not fit: {shortage}</source>
        <translation>não cabe: {shortage}</translation>
    </message>
    <message>
        <source>is on no route yet, or no vehicle has room or time left for it: {shortage}</source>
        <translation>ainda não está em nenhuma rota, ou nenhum veículo tem espaço ou tempo sobrando para ela: {shortage}</translation>
    </message>
    <message>
        <source>the orders come to {total}{unit} and the vehicles hold {room}</source>
        <translation>os pedidos somam {total}{unit} e os veículos levam {room}</translation>
    </message>
    <message>
        <source>the orders weigh {total}{unit} and the vehicles hold {room}</source>
        <translation>os pedidos pesam {total}{unit} e os veículos levam {room}</translation>
    </message>
    <message>
        <source>there are {count} visits and the vehicles may make {most}</source>
        <translation>há {count} visitas e os veículos podem fazer {most}</translation>
    </message>
    <message>
        <source>service alone takes {total} minutes and the shifts have {most}</source>
        <translation>só o atendimento leva {total} minutos e os turnos têm {most}</translation>
    </message>
    <message>
        <source>the routes take {total:,.0f} minutes and the shifts have {most}</source>
        <translation>as rotas levam {total:,.0f} minutos e os turnos têm {most}</translation>
    </message>
    <message>
        <source>the vehicles drive for {total:,.0f} minutes and may for {most}</source>
        <translation>os veículos rodam {total:,.0f} minutos e podem rodar {most}</translation>
    </message>
    <message>
        <source>the routes are {total:,.0f} long and may be {most}</source>
        <translation>as rotas medem {total:,.0f} e podem medir {most}</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} makes {count} trips; the limit is {limit}.</source>
        <translation>O veículo {vehicle} faz {count} viagens; o limite é {limit}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} may not reload at {depot}.</source>
        <translation>O veículo {vehicle} não pode recarregar em {depot}.</translation>
    </message>
    <message>
        <source>The goods for {stop} are at {depot}, but vehicle {vehicle} has not loaded there.</source>
        <translation>A carga de {stop} está em {depot}, mas o veículo {vehicle} não carregou lá.</translation>
    </message>
    <message>
        <source>Stop {stop} must come first on the route of vehicle {vehicle}.</source>
        <translation>A parada {stop} deve ser a primeira da rota do veículo {vehicle}.</translation>
    </message>
    <message>
        <source>Stop {stop} must come last on the route of vehicle {vehicle}.</source>
        <translation>A parada {stop} deve ser a última da rota do veículo {vehicle}.</translation>
    </message>
    <message>
        <source>The ride for {stop} takes {ride} {ride:minute|minutes}; the limit is {limit}.</source>
        <translation>O tempo a bordo de {stop} é de {ride} {ride:minuto|minutos}; o limite é {limit}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} drives for {driving} {driving:minute|minutes}; the limit is {limit}.</source>
        <translation>O veículo {vehicle} roda {driving} {driving:minuto|minutos}; o limite é {limit}.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} has {count} {count:stop|stops}; the limit is {limit}.</source>
        <translation>O veículo {vehicle} tem {count} {count:parada|paradas}; o limite é {limit}.</translation>
    </message>
    <message>
        <source>The cost of a late minute must be 0 or more.</source>
        <translation>O custo de um minuto de atraso deve ser 0 ou mais.</translation>
    </message>
    <message>
        <source>several trips</source>
        <translation>várias viagens</translation>
    </message>
    <message>
        <source>several windows for a stop</source>
        <translation>várias janelas para uma parada</translation>
    </message>
    <message>
        <source>allowed lateness</source>
        <translation>atraso permitido</translation>
    </message>
    <message>
        <source>goods that are ready late</source>
        <translation>cargas que ficam prontas mais tarde</translation>
    </message>
    <message>
        <source>goods at a given depot</source>
        <translation>cargas em um depósito determinado</translation>
    </message>
    <message>
        <source>a longest ride</source>
        <translation>um tempo máximo a bordo</translation>
    </message>
    <message>
        <source>set-up times</source>
        <translation>tempos de preparo</translation>
    </message>
    <message>
        <source>loading times</source>
        <translation>tempos de carregamento</translation>
    </message>
    <message>
        <source>service times by type of vehicle</source>
        <translation>tempos de atendimento por tipo de veículo</translation>
    </message>
    <message>
        <source>optional stops</source>
        <translation>paradas opcionais</translation>
    </message>
    <message>
        <source>stops that come first or last</source>
        <translation>paradas que vêm primeiro ou por último</translation>
    </message>
    <message>
        <source>gaps between visits</source>
        <translation>intervalos entre visitas</translation>
    </message>
    <message>
        <source>a limit on a route&apos;s stops</source>
        <translation>um limite de paradas por rota</translation>
    </message>
    <message>
        <source>a longest driving time</source>
        <translation>um tempo máximo ao volante</translation>
    </message>
    <message>
        <source>routes that begin at their first stop</source>
        <translation>rotas que começam na primeira parada</translation>
    </message>
    <message>
        <source>speed factors</source>
        <translation>fatores de velocidade</translation>
    </message>
    <message>
        <source>matrices by vehicle</source>
        <translation>matrizes por veículo</translation>
    </message>
    <message>
        <source>a limit on the vehicles in use</source>
        <translation>um limite de veículos em uso</translation>
    </message>
    <message>
        <source>least time as the aim</source>
        <translation>o menor tempo como objetivo</translation>
    </message>
    <message>
        <source>Depot {depot} has a negative loading time. Give 0 or more.</source>
        <translation>O depósito {depot} tem um tempo de carregamento negativo. Informe 0 ou mais.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} names a profile that has no matrix. Add one.</source>
        <translation>O veículo {vehicle} indica um perfil que não tem matriz. Acrescente uma.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} needs at least one trip.</source>
        <translation>O veículo {vehicle} precisa de pelo menos uma viagem.</translation>
    </message>
    <message>
        <source>Vehicle {vehicle} has over {most} breaks. Remove some.</source>
        <translation>O veículo {vehicle} tem mais de {most} pausas. Remova algumas.</translation>
    </message>
    <message>
        <source>The shifts of vehicle {vehicle} overlap. Correct their times.</source>
        <translation>Os turnos do veículo {vehicle} se sobrepõem. Corrija seus horários.</translation>
    </message>
    <message>
        <source>The goods of stop {stop} are at a depot that does not exist. Add that depot.</source>
        <translation>A carga da parada {stop} está em um depósito que não existe. Acrescente esse depósito.</translation>
    </message>
    <message>
        <source>Stop {stop} has a negative prize, time or limit. Give 0 or more.</source>
        <translation>A parada {stop} tem prêmio, tempo ou limite negativo. Informe 0 ou mais.</translation>
    </message>
    <message>
        <source>Stop {stop} comes after itself, by way of others. Break the circle.</source>
        <translation>A parada {stop} vem depois de si mesma, por meio de outras. Desfaça o círculo.</translation>
    </message>
    <message>
        <source>Routing: how often a vehicle may load in a day.</source>
        <translation>Rotas: quantas vezes um veículo pode carregar em um dia.</translation>
    </message>
    <message>
        <source>Routing: how late service may start.</source>
        <translation>Rotas: com quanto atraso o atendimento pode começar.</translation>
    </message>
    <message>
        <source>Routing: of each late minute; 1 by default.</source>
        <translation>Rotas: de cada minuto de atraso; 1 por padrão.</translation>
    </message>
    <message>
        <source>Routing: the longest time aboard.</source>
        <translation>Rotas: o tempo máximo a bordo.</translation>
    </message>
    <message>
        <source>Routing: late times each route back from its latest end.</source>
        <translation>Rotas: late conta os horários de cada rota para trás, a partir do fim mais tardio.</translation>
    </message>
    <message>
        <source>--vroom-out is for routes. Leave it out.</source>
        <translation>--vroom-out é para rotas. Omita essa opção.</translation>
    </message>
    <message>
        <source>Write the routes as VROOM would.</source>
        <translation>Gravar as rotas como o VROOM faria.</translation>
    </message>
    <message>
        <source>late_minutes</source>
        <translation>atraso_permitido</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>carga_pronta</translation>
    </message>
    <message>
        <source>max_ride</source>
        <translation>máximo_a_bordo</translation>
    </message>
    <message>
        <source>setup</source>
        <translation>preparo</translation>
    </message>
    <message>
        <source>prize</source>
        <translation>prêmio</translation>
    </message>
    <message>
        <source>route_position</source>
        <translation>posição_na_rota</translation>
    </message>
    <message>
        <source>min_gap</source>
        <translation>intervalo_mínimo</translation>
    </message>
    <message>
        <source>service_per_type</source>
        <translation>atendimento_por_tipo</translation>
    </message>
    <message>
        <source>setup_per_type</source>
        <translation>preparo_por_tipo</translation>
    </message>
    <message>
        <source>service_type</source>
        <translation>tipo_atendimento</translation>
    </message>
    <message>
        <source>travel_profile</source>
        <translation>perfil_trajeto</translation>
    </message>
    <message>
        <source>trips</source>
        <translation>viagens</translation>
    </message>
    <message>
        <source>reload_at</source>
        <translation>recarrega_em</translation>
    </message>
    <message>
        <source>max_stops</source>
        <translation>máximo_paradas</translation>
    </message>
    <message>
        <source>max_driving</source>
        <translation>direção_máxima</translation>
    </message>
    <message>
        <source>speed_factor</source>
        <translation>fator_velocidade</translation>
    </message>
    <message>
        <source>break_after</source>
        <translation>pausa_após</translation>
    </message>
    <message>
        <source>break_max_load</source>
        <translation>carga_máxima_pausa</translation>
    </message>
    <message>
        <source>cost_per_driving_hour</source>
        <translation>custo_por_hora_direção</translation>
    </message>
    <message>
        <source>cost_per_service_hour</source>
        <translation>custo_por_hora_atendimento</translation>
    </message>
    <message>
        <source>trip</source>
        <translation>viagem</translation>
    </message>
    <message>
        <source>loaded_at</source>
        <translation>carregado_em</translation>
    </message>
    <message>
        <source>ride</source>
        <translation>tempo_a_bordo</translation>
    </message>
    <message>
        <source>Load the next trip at the depot</source>
        <translation>Carregar a próxima viagem no depósito</translation>
    </message>
    <message>
        <source>Load the next trip at the depot {name}</source>
        <translation>Carregar a próxima viagem no depósito {name}</translation>
    </message>
    <message>
        <source>Ride</source>
        <translation>Tempo a bordo</translation>
    </message>
    <message>
        <source>Optional stops skipped</source>
        <translation>Paradas opcionais dispensadas</translation>
    </message>
    <message>
        <source>Prize</source>
        <translation>Prêmio</translation>
    </message>
    <message>
        <source>The route begins at its first stop.</source>
        <translation>A rota começa na primeira parada.</translation>
    </message>
    <message>
        <source>{minutes:,.0f} min late</source>
        <translation>{minutes:,.0f} min de atraso</translation>
    </message>
    <message>
        <source>{minutes:,.0f} min</source>
        <translation>{minutes:,.0f} min</translation>
    </message>
    <message>
        <source>VROOM&apos;s output</source>
        <translation>Saída do VROOM</translation>
    </message>
    <message>
        <source>VROOM&apos;s output has no reloads and no days, so it shows none.</source>
        <translation>A saída do VROOM não tem recargas nem dias, e por isso não os mostra.</translation>
    </message>
    <message>
        <source>VEHICLES_RELOAD_DEPOT_SECTION of {file} names vehicles that do not exist: {ids}.</source>
        <translation>VEHICLES_RELOAD_DEPOT_SECTION de {file} cita veículos que não existem: {ids}.</translation>
    </message>
    <message>
        <source>Give 1 or more, or “unlimited”.</source>
        <translation>Informe 1 ou mais, ou “ilimitado”.</translation>
    </message>
    <message>
        <source>Give “first” or “last”.</source>
        <translation>Informe “primeira” ou “última”.</translation>
    </message>
    <message>
        <source>Give a number for each load, separated by “;”.</source>
        <translation>Informe um número para cada carga, separados por “;”.</translation>
    </message>
    <message>
        <source>Give types and minutes, as in van=5; truck=12.</source>
        <translation>Informe tipos e minutos, como em van=5; caminhão=12.</translation>
    </message>
    <message>
        <source>The fewest days from one visit to the next.</source>
        <translation>O mínimo de dias de uma visita até a seguinte.</translation>
    </message>
    <message>
        <source>The ids of the only vehicles that may serve the stop, separated by “;”.</source>
        <translation>Os ids dos únicos veículos que podem atender a parada, separados por “;”.</translation>
    </message>
    <message>
        <source>Service may start this long after a window closes.</source>
        <translation>O atendimento pode começar até estes minutos após o fim de uma janela.</translation>
    </message>
    <message>
        <source>When the goods reach the depot.</source>
        <translation>Quando a carga chega ao depósito.</translation>
    </message>
    <message>
        <source>The id of the depot where the goods are.</source>
        <translation>O id do depósito onde está a carga.</translation>
    </message>
    <message>
        <source>The most minutes aboard.</source>
        <translation>O máximo de minutos a bordo.</translation>
    </message>
    <message>
        <source>Minutes for parking, once for stops in a row at one place.</source>
        <translation>Minutos para estacionar, uma só vez para paradas seguidas no mesmo lugar.</translation>
    </message>
    <message>
        <source>Makes the stop optional. Leaving it out costs this much.</source>
        <translation>Torna a parada opcional. Dispensá-la custa este valor.</translation>
    </message>
    <message>
        <source>“first” or “last” on its route.</source>
        <translation>“primeira” ou “última” de sua rota.</translation>
    </message>
    <message>
        <source>Minutes of service by the vehicle&apos;s service_type: van=5; truck=12.</source>
        <translation>Minutos de atendimento conforme o tipo_atendimento do veículo: van=5; caminhão=12.</translation>
    </message>
    <message>
        <source>Minutes for parking by the vehicle&apos;s service_type: van=2; truck=8.</source>
        <translation>Minutos para estacionar conforme o tipo_atendimento do veículo: van=2; caminhão=8.</translation>
    </message>
    <message>
        <source>The id of the depot that it leaves from, or “none”. Empty means the first.</source>
        <translation>O id do depósito de onde sai, ou “nenhum”. Vazio significa o primeiro.</translation>
    </message>
    <message>
        <source>The most that may be aboard during the break.</source>
        <translation>O máximo que pode estar a bordo durante a pausa.</translation>
    </message>
    <message>
        <source>A route of more minutes takes all its breaks. Empty means 360.</source>
        <translation>Uma rota com mais minutos que isto faz todas as pausas. Vazio significa 360.</translation>
    </message>
    <message>
        <source>How often it may load in a day, or “unlimited”.</source>
        <translation>Quantas vezes pode carregar em um dia, ou “ilimitado”.</translation>
    </message>
    <message>
        <source>The ids of the depots where it may reload. Empty means its start.</source>
        <translation>Os ids dos depósitos onde pode recarregar. Vazio significa sua origem.</translation>
    </message>
    <message>
        <source>The most stops in a day.</source>
        <translation>O máximo de paradas em um dia.</translation>
    </message>
    <message>
        <source>The most minutes at the wheel in a day.</source>
        <translation>O máximo de minutos ao volante em um dia.</translation>
    </message>
    <message>
        <source>Travel times are divided by this.</source>
        <translation>Os tempos de viagem são divididos por este número.</translation>
    </message>
    <message>
        <source>The cost of each hour at the wheel.</source>
        <translation>O custo de cada hora ao volante.</translation>
    </message>
    <message>
        <source>The cost of each hour of service.</source>
        <translation>O custo de cada hora de atendimento.</translation>
    </message>
    <message>
        <source>Chooses among the stops&apos; times per type.</source>
        <translation>Escolhe entre os tempos por tipo das paradas.</translation>
    </message>
    <message>
        <source>Which further matrices of a VROOM file it travels by.</source>
        <translation>Por quais outras matrizes de um arquivo do VROOM ele viaja.</translation>
    </message>
    <message>
        <source>Minutes of loading before each trip.</source>
        <translation>Minutos de carregamento antes de cada viagem.</translation>
    </message>
    <message>
        <source>{file} has a stop with {count} time windows; the limit is {most}. Join some.</source>
        <translation>{file} tem uma parada com {count} janelas de horário; o limite é {most}. Junte algumas.</translation>
    </message>
    <message>
        <source>The least distance (or cost, if vehicles have costs), the fewest vehicles first, or the least time.</source>
        <translation>A menor distância (ou custo, se os veículos têm custos), primeiro o menor número de veículos, ou o menor tempo.</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Viagens</translation>
    </message>
    <message>
        <source>How often a vehicle may load in a day, or “unlimited”, unless its row says otherwise.</source>
        <translation>Quantas vezes um veículo pode carregar em um dia, ou “ilimitado”, se sua linha não disser outra coisa.</translation>
    </message>
    <message>
        <source>Minutes late</source>
        <translation>Minutos de atraso</translation>
    </message>
    <message>
        <source>How long after closing service may start, unless a stop&apos;s row says otherwise.</source>
        <translation>Quanto após o fechamento o atendimento pode começar, se a linha da parada não disser outra coisa.</translation>
    </message>
    <message>
        <source>Cost of a late minute</source>
        <translation>Custo do minuto de atraso</translation>
    </message>
    <message>
        <source>What each late minute adds to the objective.</source>
        <translation>O que cada minuto de atraso soma ao objetivo.</translation>
    </message>
    <message>
        <source>Longest ride</source>
        <translation>Maior tempo a bordo</translation>
    </message>
    <message>
        <source>The most minutes aboard, unless a stop&apos;s row says otherwise.</source>
        <translation>O máximo de minutos a bordo, se a linha da parada não disser outra coisa.</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Horários</translation>
    </message>
    <message>
        <source>Serve stops as soon as possible, or time each route backwards from its latest end.</source>
        <translation>Atender o quanto antes, ou contar os horários de cada rota para trás, a partir do fim mais tardio.</translation>
    </message>
    <message>
        <source>Most vehicles</source>
        <translation>Máximo de veículos</translation>
    </message>
    <message>
        <source>How many of the fleet may be used on one day.</source>
        <translation>Quantos veículos da frota podem ser usados em um dia.</translation>
    </message>
    <message>
        <source>Add up priorities</source>
        <translation>Somar as prioridades</translation>
    </message>
    <message>
        <source>Serve the largest sum of priorities, as VROOM does.</source>
        <translation>Atender a maior soma de prioridades, como faz o VROOM.</translation>
    </message>
    <message>
        <source>Always take breaks</source>
        <translation>Sempre fazer as pausas</translation>
    </message>
    <message>
        <source>Every route takes all its breaks, on the road if need be, as in VROOM.</source>
        <translation>Toda rota faz todas as pausas, na estrada se preciso, como no VROOM.</translation>
    </message>
    <message>
        <source>The trips cannot be “{text}”. Give 1 or more, or “unlimited”.</source>
        <translation>As viagens não podem ser “{text}”. Informe 1 ou mais, ou “ilimitado”.</translation>
    </message>
    <message>
        <source>Give at most {most} breaks.</source>
        <translation>Informe no máximo {most} pausas.</translation>
    </message>
    <message>
        <source>Give one end for each start.</source>
        <translation>Informe um fim para cada início.</translation>
    </message>
    <message>
        <source>The windows of {file} are on {count} dates, and each gets routes of its own. Day 1 is the earliest.</source>
        <translation>As janelas de {file} estão em {count} datas, e cada uma tem suas próprias rotas. O dia 1 é a primeira.</translation>
    </message>
    <message>
        <source>{ids} {ids:has|have} a start as well as a position. The start was used.</source>
        <translation>{ids} {ids:tem|têm} uma origem e também uma posição. A origem foi usada.</translation>
    </message>
    <message>
        <source>{ids} {ids:starts|start} at {ids:a place of its own|places of their own}, now under Depots.</source>
        <translation>{ids} {ids:sai|saem} de {ids:um lugar próprio|lugares próprios}, agora em Depósitos.</translation>
    </message>
    <message>
        <source>{column} of {file} names none of the depots, and so plays no part in the plan.</source>
        <translation>{column} de {file} não cita nenhum dos depósitos, e por isso não entra no plano.</translation>
    </message>
    <message>
        <source>Give an id that no other row has or, for a split shift, hours that do not overlap.</source>
        <translation>Informe um id que nenhuma outra linha tenha ou, para um turno dividido, horários que não se sobreponham.</translation>
    </message>
    <message>
        <source>A break of {ids} lies outside the shift, and is never taken. Check its times.</source>
        <translation>Uma pausa de {ids} fica fora do turno, e nunca é feita. Confira seus horários.</translation>
    </message>
    <message>
        <source>A break of {ids} lies outside the shift, so no route can take it. Check its times.</source>
        <translation>Uma pausa de {ids} fica fora do turno, então nenhuma rota pode fazê-la. Confira seus horários.</translation>
    </message>
    <message>
        <source>Nothing closes and no shift ends, so there is no latest end to time the routes from.</source>
        <translation>Nada fecha e nenhum turno termina, então não há um fim a partir do qual contar os horários.</translation>
    </message>
    <message>
        <source>No vehicle has one of the service types {names}, so their times do not count.</source>
        <translation>Nenhum veículo tem um dos tipos de atendimento {names}, então seus tempos não contam.</translation>
    </message>
    <message>
        <source>a matrix of costs</source>
        <translation>uma matriz de custos</translation>
    </message>
    <message>
        <source>Give at most {widest}, or plan more days.</source>
        <translation>Informe no máximo {widest}, ou planeje mais dias.</translation>
    </message>
    <message>
        <source>These stops wait for each other. Break the circle.</source>
        <translation>Estas paradas esperam umas pelas outras. Desfaça o círculo.</translation>
    </message>
    <message>
        <source>A pickup comes before its delivery. Leave this empty, or change the pair.</source>
        <translation>Uma coleta vem antes de sua entrega. Deixe isto vazio, ou altere o par.</translation>
    </message>
    <message>
        <source>These data have no such matrices. Leave it empty.</source>
        <translation>Estes dados não têm essas matrizes. Deixe vazio.</translation>
    </message>
    <message>
        <source>The key “{key}” in {where} is not VROOM&apos;s, and was not used. Is “{likely}” meant?</source>
        <translation>A chave “{key}” em {where} não é do VROOM, e não foi usada. Seria “{likely}”?</translation>
    </message>
    <message>
        <source>The key “{key}” in {where} is not VROOM&apos;s, and was not used.</source>
        <translation>A chave “{key}” em {where} não é do VROOM, e não foi usada.</translation>
    </message>
    <message>
        <source>{file} has no durations for the profile {names}, and not every place has a location. Add either.</source>
        <translation>{file} não tem durations para o perfil {names}, e nem todo lugar tem location. Acrescente um dos dois.</translation>
    </message>
    <message>
        <source>{file} has no durations for the profile {names}. Those vehicles travel as cars do here.</source>
        <translation>{file} não tem durations para o perfil {names}. Aqui esses veículos viajam como carros.</translation>
    </message>
    <message>
        <source>Vehicle {id} of {file} has both a matrix of costs and its own per_hour. Remove one.</source>
        <translation>O veículo {id} de {file} tem uma matriz de custos e também seu próprio per_hour. Remova um dos dois.</translation>
    </message>
    <message>
        <source>{file} has no distances, so max_distance and per_km do not count. Add them.</source>
        <translation>{file} não tem distances, então max_distance e per_km não contam. Acrescente-as.</translation>
    </message>
    <message>
        <source>The steps of {file} name tasks that it does not have: {ids}. Correct them.</source>
        <translation>Os steps de {file} citam tarefas que ele não tem: {ids}. Corrija-os.</translation>
    </message>
    <message>
        <source>Vehicle {id} of {file} has neither a start nor an end. Give it one.</source>
        <translation>O veículo {id} de {file} não tem start nem end. Informe um deles.</translation>
    </message>
    <message>
        <source>Vehicle {id} of {file} needs a speed_factor above 0, and at most 5.</source>
        <translation>O veículo {id} de {file} precisa de um speed_factor acima de 0, e de no máximo 5.</translation>
    </message>
    <message>
        <source>In {file}, a time window of {id} ends before it starts. Correct it.</source>
        <translation>Em {file}, uma janela de horário de {id} termina antes de começar. Corrija-a.</translation>
    </message>
    <message>
        <source>A further window, as after lunch.</source>
        <translation>Mais uma janela, como a de depois do almoço.</translation>
    </message>
    <message>
        <source>A further break.</source>
        <translation>Mais uma pausa.</translation>
    </message>
    <message>
        <source>least time</source>
        <translation>menor tempo</translation>
    </message>
    <message>
        <source>as soon as possible</source>
        <translation>o quanto antes</translation>
    </message>
    <message>
        <source>back from the latest end</source>
        <translation>para trás, a partir do fim</translation>
    </message>
    <message>
        <source>With prizes and lateness</source>
        <translation>Com prêmios e atrasos</translation>
    </message>
    <message>
        <source>Stops late</source>
        <translation>Paradas com atraso</translation>
    </message>
    <message>
        <source>{count}, by up to {minutes:,.0f} min</source>
        <translation>{count}, de até {minutes:,.0f} min</translation>
    </message>
    <message>
        <source>is optional, and was skipped</source>
        <translation>é opcional, e foi dispensada</translation>
    </message>
    <message>
        <source>With {means}, all are served.</source>
        <translation>Com {means}, todas são atendidas.</translation>
    </message>
    <message>
        <source>With {means}, {count} {count:is|are} still unserved.</source>
        <translation>Com {means}, {count} ainda {count:fica|ficam} sem atendimento.</translation>
    </message>
    <message>
        <source>{count} {count:stop is|stops are} unserved: {shortage}.</source>
        <translation>{count} {count:parada não é atendida|paradas não são atendidas}: {shortage}.</translation>
    </message>
    <message>
        <source>{count} {count:stop is|stops are} unserved.</source>
        <translation>{count} {count:parada não é atendida|paradas não são atendidas}.</translation>
    </message>
    <message>
        <source>Trying what would serve the rest…</source>
        <translation>Testando o que atenderia as demais…</translation>
    </message>
    <message>
        <source>Allow second trips</source>
        <translation>Permitir segundas viagens</translation>
    </message>
    <message>
        <source>second trips</source>
        <translation>segundas viagens</translation>
    </message>
    <message>
        <source>Allow more trips</source>
        <translation>Permitir mais viagens</translation>
    </message>
    <message>
        <source>as many trips as needed</source>
        <translation>quantas viagens forem precisas</translation>
    </message>
    <message>
        <source>Allow {minutes} minutes late</source>
        <translation>Permitir {minutes} minutos de atraso</translation>
    </message>
    <message>
        <source>{minutes} minutes of lateness</source>
        <translation>{minutes} minutos de atraso</translation>
    </message>
    <message>
        <source>Lengthen shifts by {minutes} minutes</source>
        <translation>Alongar os turnos em {minutes} minutos</translation>
    </message>
    <message>
        <source>shifts {minutes} minutes longer</source>
        <translation>turnos {minutes} minutos mais longos</translation>
    </message>
    <message>
        <source>one more vehicle like {name}</source>
        <translation>mais um veículo como {name}</translation>
    </message>
    <message>
        <source>Add a vehicle</source>
        <translation>Acrescentar um veículo</translation>
    </message>
    <message>
        <source>Stop {stop} begins its route already. Choose a later one.</source>
        <translation>A parada {stop} já é a primeira de sua rota. Escolha uma posterior.</translation>
    </message>
    <message>
        <source>loading</source>
        <translation>carregamento</translation>
    </message>
    <message>
        <source>late, as allowed</source>
        <translation>atraso permitido</translation>
    </message>
    <message>
        <source>Stop {stop} is on no route. Drag it onto one first.</source>
        <translation>A parada {stop} não está em nenhuma rota. Arraste-a antes para uma.</translation>
    </message>
    <message>
        <source>change a trip</source>
        <translation>alterar uma viagem</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Dispensadas</translation>
    </message>
    <message>
        <source>No small change to the fleet serves more.</source>
        <translation>Nenhuma pequena mudança na frota atende mais.</translation>
    </message>
    <message>
        <source>change a rule</source>
        <translation>alterar uma regra</translation>
    </message>
    <message>
        <source>A new trip begins here.</source>
        <translation>Uma nova viagem começa aqui.</translation>
    </message>
    <message>
        <source>&amp;Reload before this stop, or not</source>
        <translation>&amp;Recarregar antes desta parada, ou não</translation>
    </message>
    <message>
        <source>Breaks on long routes</source>
        <translation>Pausas em rotas longas</translation>
    </message>
    <message>
        <source>A route of over six hours takes its breaks, whenever it leaves.</source>
        <translation>Uma rota de mais de seis horas faz suas pausas, saia quando sair.</translation>
    </message>
    <message>
        <source>Give one time here. A stop&apos;s second window goes in the columns open_2 and close_2, and a vehicle&apos;s second shift in another row with its id.</source>
        <translation>Informe um só horário aqui. Uma segunda janela vai nas colunas abertura_2 e fechamento_2.</translation>
    </message>
    <message>
        <source>It is a vehicle&apos;s own address, where its route begins. Look it up with --geocoder. To begin at the depot, leave --column vehicles.address= empty.</source>
        <translation>É o endereço do próprio veículo, onde a rota começa. Procure-o com --geocoder. Para começar no depósito, deixe --column vehicles.address= vazio.</translation>
    </message>
    <message>
        <source>It is a vehicle&apos;s own place. Give both coordinates, of the same kind as the stops&apos;.</source>
        <translation>É o local do próprio veículo. Informe as duas coordenadas, do mesmo tipo que as das paradas.</translation>
    </message>
    <message>
        <source>{ids} {ids:has|have} no break, so {column} does not count. Say how long the break is.</source>
        <translation>{ids} não {ids:tem|têm} pausa, então {column} não conta. Informe a duração da pausa.</translation>
    </message>
    <message>
        <source>No cost is given for {ids}, which {ids:drives|drive} for free, and so {ids:is|are} used first.</source>
        <translation>Nenhum custo foi informado para {ids}, que {ids:roda|rodam} de graça e por isso {ids:é usado|são usados} primeiro.</translation>
    </message>
    <message>
        <source>{column} is only for stops, and plays no part in the row of the depot {ids}.</source>
        <translation>{column} vale só para paradas, e não conta na linha do depósito {ids}.</translation>
    </message>
    <message>
        <source>Give 1 if it is available, and 0 if it is not.</source>
        <translation>Informe 1 se ele estiver disponível, e 0 se não estiver.</translation>
    </message>
    <message>
        <source>The facilities {ids} share cluster {cluster}. Each must have its own.</source>
        <translation>Os equipamentos {ids} estão no mesmo grupo, {cluster}. Cada um precisa do seu.</translation>
    </message>
    <message>
        <source>given centres</source>
        <translation>centros fixos</translation>
    </message>
    <message>
        <source>Facility {point} itself weighs {weight}, but holds {capacity}. Raise its capacity.</source>
        <translation>O próprio equipamento {point} pesa {weight}, mas comporta {capacity}. Aumente a capacidade dele.</translation>
    </message>
    <message>
        <source>The points weigh {total}, but the clusters hold {room} in all. Raise the capacities by {lack}, or ask for more clusters.</source>
        <translation>Os pontos pesam {total}, mas os grupos comportam {room} ao todo. Aumente as capacidades em {lack} ou peça mais grupos.</translation>
    </message>
    <message>
        <source>There are {count} facilities, and each has a cluster. Ask for at least {count} clusters.</source>
        <translation>Há {count} equipamentos, e cada um tem um grupo. Peça pelo menos {count} grupos.</translation>
    </message>
    <message>
        <source>The district table has no row for {names}. Use the same names in the plan and the table.</source>
        <translation>A tabela de distritos não tem linha para {names}. Use os mesmos nomes no plano e na tabela.</translation>
    </message>
    <message>
        <source>District {district} does not have its centre, unit {unit}.</source>
        <translation>O distrito {district} não contém o seu centro, a unidade {unit}.</translation>
    </message>
    <message>
        <source>District {district} has {value} as its {column}. Give more than 0, or nothing.</source>
        <translation>O distrito {district} tem {value} em {column}. Informe mais de 0, ou nada.</translation>
    </message>
    <message>
        <source>District {district} has {value} as its min. Give 0 or more, or nothing.</source>
        <translation>O distrito {district} tem {value} como mínimo. Informe 0 ou mais, ou nada.</translation>
    </message>
    <message>
        <source>District {district} has a min of {least} and a max of {most}. Exchange or correct them.</source>
        <translation>O distrito {district} tem mínimo de {least} e máximo de {most}. Troque-os ou corrija-os.</translation>
    </message>
    <message>
        <source>The tolerance of {column} must be a number, 0 or more.</source>
        <translation>A tolerância de {column} deve ser um número, 0 ou mais.</translation>
    </message>
    <message>
        <source>{column} is 0 everywhere, so it cannot be balanced. Choose another column.</source>
        <translation>{column} é 0 em toda parte e não pode ser equilibrada. Escolha outra coluna.</translation>
    </message>
    <message>
        <source>a district table</source>
        <translation>uma tabela de distritos</translation>
    </message>
    <message>
        <source>a largest or smallest size</source>
        <translation>um tamanho máximo ou mínimo</translation>
    </message>
    <message>
        <source>as few districts as possible</source>
        <translation>o menor número possível de distritos</translation>
    </message>
    <message>
        <source>further quantities to balance</source>
        <translation>outras quantidades a equilibrar</translation>
    </message>
    <message>
        <source>the objective polsby-popper</source>
        <translation>o objetivo polsby-popper</translation>
    </message>
    <message>
        <source>{columns} would be balanced twice. Give each column once.</source>
        <translation>{columns} seria equilibrada duas vezes. Informe cada coluna uma só vez.</translation>
    </message>
    <message>
        <source>{column} cannot be balanced. {cause}</source>
        <translation>Não é possível equilibrar {column}. {cause}</translation>
    </message>
    <message>
        <source>The smallest size must be 0 or more, and the largest more than 0.</source>
        <translation>O tamanho mínimo deve ser 0 ou mais, e o máximo, mais de 0.</translation>
    </message>
    <message>
        <source>The smallest size, {least}, is above the largest, {most}. Exchange or correct them.</source>
        <translation>O tamanho mínimo, {least}, está acima do máximo, {most}. Troque-os ou corrija-os.</translation>
    </message>
    <message>
        <source>The district table has {rows} {rows:row|rows}, but {districts} {districts:district is|districts are} asked for. Leave the number out.</source>
        <translation>A tabela de distritos tem {rows} {rows:linha|linhas}, mas {districts:foi pedido|foram pedidos} {districts} {districts:distrito|distritos}. Não informe o número.</translation>
    </message>
    <message>
        <source>The district table has {names} more than once. Give each district a name of its own.</source>
        <translation>A tabela de distritos tem {names} mais de uma vez. Dê a cada distrito um nome próprio.</translation>
    </message>
    <message>
        <source>The districts {names} have their centres in the same unit, {unit}. Move one to a neighbouring unit, or make them one district.</source>
        <translation>Os distritos {names} têm o centro na mesma unidade, {unit}. Mova um para uma unidade vizinha ou faça deles um só distrito.</translation>
    </message>
    <message>
        <source>The district table lacks the start plan&apos;s {unknown:district|districts} {unknown}. Use the same names in both, or solve without a start plan.</source>
        <translation>A tabela de distritos não tem {unknown:o distrito|os distritos} {unknown} do plano inicial. Use os mesmos nomes nos dois ou resolva sem plano inicial.</translation>
    </message>
    <message>
        <source>District {district} must have at least {least_size}, but may have only {most}.</source>
        <translation>O distrito {district} deve ter pelo menos {least_size}, mas só pode ter {most}.</translation>
    </message>
    <message>
        <source>The map has {total}, but the districts may have only {most} in all.</source>
        <translation>O mapa tem {total}, mas os distritos só podem ter {most} ao todo.</translation>
    </message>
    <message>
        <source>The map has {total}, but the districts must have at least {least_size} in all.</source>
        <translation>O mapa tem {total}, mas os distritos devem ter pelo menos {least_size} ao todo.</translation>
    </message>
    <message>
        <source>The centre of {district}, unit {unit}, alone has {population}, but it may have {most}.</source>
        <translation>Só o centro de {district}, a unidade {unit}, já tem {population}, mas o distrito pode ter {most}.</translation>
    </message>
    <message>
        <source>The {ids:unit|units} {ids} {ids:is|are} cut off from the rest, and a population of {population} does not suit the districts whose centres or locked units are there.</source>
        <translation>{ids:A unidade|As unidades} {ids} {ids:está isolada|estão isoladas} do resto, e uma população de {population} não serve aos distritos cujos centros ou unidades travadas estão ali.</translation>
    </message>
    <message>
        <source>Unit {unit} is the centre of {district}, but is locked in {other}. Unlock it.</source>
        <translation>A unidade {unit} é o centro de {district}, mas está travada em {other}. Destrave-a.</translation>
    </message>
    <message>
        <source>The locked district {district} lacks its centre, unit {unit}. Unlock it.</source>
        <translation>O distrito travado {district} não contém o seu centro, a unidade {unit}. Destrave-o.</translation>
    </message>
    <message>
        <source>{cause} No tolerance below {least:g}% can work: raise it, or link the pieces.</source>
        <translation>{cause} Nenhuma tolerância abaixo de {least:g}% pode funcionar: aumente-a ou ligue as partes.</translation>
    </message>
    <message>
        <source>{cause} Change the sizes, or the number of districts.</source>
        <translation>{cause} Mude os tamanhos ou o número de distritos.</translation>
    </message>
    <message>
        <source>{cause} Link the pieces, or change the sizes.</source>
        <translation>{cause} Ligue as partes ou mude os tamanhos.</translation>
    </message>
    <message>
        <source>{cause} Unlock, or change the sizes.</source>
        <translation>{cause} Destrave ou mude os tamanhos.</translation>
    </message>
    <message>
        <source>District {district} has {population}, but may have at most {most}.</source>
        <translation>O distrito {district} tem {population}, mas pode ter no máximo {most}.</translation>
    </message>
    <message>
        <source>District {district} has {population}, but must have at least {least}.</source>
        <translation>O distrito {district} tem {population}, mas deve ter pelo menos {least}.</translation>
    </message>
    <message>
        <source>District {district} is {deviation:+.2f}% from its share of {column}; the tolerance is {tolerance}%.</source>
        <translation>O distrito {district} está a {deviation:+.2f}% da sua parte de {column}; a tolerância é de {tolerance}%.</translation>
    </message>
    <message>
        <source>--tolerance plays no part, since the largest or smallest size takes its place.</source>
        <translation>--tolerance não tem efeito, pois o tamanho máximo ou mínimo toma o seu lugar.</translation>
    </message>
    <message>
        <source>Give 0 to {most} metres.</source>
        <translation>Informe de 0 a {most} metros.</translation>
    </message>
    <message>
        <source>Routing: distance, vehicles-first or time. Districting: cut-edges, perimeter, polsby-popper, distance, dispersion or inertia.</source>
        <translation>Rotas: distance, vehicles-first ou time. Distritos: cut-edges, perimeter, polsby-popper, distance, dispersion ou inertia.</translation>
    </message>
    <message>
        <source>Districting: each one&apos;s seats, size or centre.</source>
        <translation>Distritos: as cadeiras, o tamanho ou o centro de cada um.</translation>
    </message>
    <message>
        <source>Districting: as many as are about this large.</source>
        <translation>Distritos: tantos quantos couberem com cerca deste tamanho.</translation>
    </message>
    <message>
        <source>Districting: none larger. With no --districts, as few as possible.</source>
        <translation>Distritos: nenhum maior. Sem --districts, o menor número possível.</translation>
    </message>
    <message>
        <source>Districting: none smaller.</source>
        <translation>Distritos: nenhum menor.</translation>
    </message>
    <message>
        <source>Districting: a further quantity, with its own tolerance.</source>
        <translation>Distritos: mais uma quantidade, com a sua própria tolerância.</translation>
    </message>
    <message>
        <source>Districting: lines that no district crosses.</source>
        <translation>Distritos: linhas que nenhum distrito atravessa.</translation>
    </message>
    <message>
        <source>Districting: units are neighbours across this much.</source>
        <translation>Distritos: as unidades são vizinhas através de um vão deste tamanho.</translation>
    </message>
    <message>
        <source>{warning} To balance both, give one with --also-balance COLUMN=PERCENT.</source>
        <translation>{warning} Para equilibrar as duas, informe uma com --also-balance COLUNA=PORCENTAGEM.</translation>
    </message>
    <message>
        <source>seats</source>
        <translation>cadeiras</translation>
    </message>
    <message>
        <source>target</source>
        <translation>meta</translation>
    </message>
    <message>
        <source>max</source>
        <translation>máximo</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>unidade</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>ideal</translation>
    </message>
    <message>
        <source>area</source>
        <translation>área</translation>
    </message>
    <message>
        <source>The rules</source>
        <translation>As regras</translation>
    </message>
    <message>
        <source>Also balanced</source>
        <translation>Também equilibrado</translation>
    </message>
    <message>
        <source>Split areas</source>
        <translation>Áreas divididas</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Splits (pieces minus areas)</source>
        <translation>Divisões (partes menos áreas)</translation>
    </message>
    <message>
        <source>The capacity of {ids} plays no part. To make a point a centre, give it the type “facility”.</source>
        <translation>A capacidade de {ids} não tem efeito. Para fazer de um ponto um centro, dê-lhe o tipo “equipamento”.</translation>
    </message>
    <message>
        <source>“facility” makes the point the centre of a group, such as a school.</source>
        <translation>“equipamento” faz do ponto o centro de um grupo, como uma escola.</translation>
    </message>
    <message>
        <source>The most that a facility&apos;s group may weigh.</source>
        <translation>O máximo que o grupo de um equipamento pode pesar.</translation>
    </message>
    <message>
        <source>What the district is called. No two rows have the same.</source>
        <translation>Como o distrito se chama. Duas linhas não podem ter o mesmo nome.</translation>
    </message>
    <message>
        <source>Its share of the population goes by these. Empty means 1.</source>
        <translation>A sua parte da população é proporcional a elas. Vazio significa 1.</translation>
    </message>
    <message>
        <source>The population that it should have, within the tolerance.</source>
        <translation>A população que deve ter, dentro da tolerância.</translation>
    </message>
    <message>
        <source>The least population that it may have.</source>
        <translation>A menor população que pode ter.</translation>
    </message>
    <message>
        <source>The most that it may have, such as a school&apos;s places.</source>
        <translation>O máximo que pode ter, como as vagas de uma escola.</translation>
    </message>
    <message>
        <source>The id of the unit that is its centre, and that stays in it.</source>
        <translation>O id da unidade que é o seu centro e que fica nele.</translation>
    </message>
    <message>
        <source>{file} lists {count} districts; the limit is {most}. Is it a table of units?</source>
        <translation>{file} lista {count} distritos; o limite é {most}. Será uma tabela de unidades?</translation>
    </message>
    <message>
        <source>{file} has {count} lines; the limit is {most}. Keep only the rivers and main roads.</source>
        <translation>{file} tem {count} linhas; o limite é {most}. Deixe só os rios e as vias principais.</translation>
    </message>
    <message>
        <source>districts</source>
        <translation>distritos</translation>
    </message>
    <message>
        <source>What makes a district compact. The least distance is that of all people to their district&apos;s centre.</source>
        <translation>O que torna um distrito compacto. A menor distância é a de todas as pessoas ao centro do seu distrito.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Desenhar</translation>
    </message>
    <message>
        <source>What is asked of the districts&apos; sizes.</source>
        <translation>O que se pede dos tamanhos dos distritos.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>There are as many equal districts as this goes into the population, rounded.</source>
        <translation>Haverá tantos distritos iguais quantas vezes isto couber na população, arredondando.</translation>
    </message>
    <message>
        <source>Largest size</source>
        <translation>Tamanho máximo</translation>
    </message>
    <message>
        <source>No district may have more. It takes the place of the tolerance.</source>
        <translation>Nenhum distrito pode ter mais. Toma o lugar da tolerância.</translation>
    </message>
    <message>
        <source>Smallest size</source>
        <translation>Tamanho mínimo</translation>
    </message>
    <message>
        <source>No district may have less. It takes the place of the tolerance.</source>
        <translation>Nenhum distrito pode ter menos. Toma o lugar da tolerância.</translation>
    </message>
    <message>
        <source>Further columns, each with its own tolerance in per cent.</source>
        <translation>Outras colunas, cada uma com a sua tolerância em porcentagem.</translation>
    </message>
    <message>
        <source>“{text}” is no column with a tolerance. Give one such as revenue=5.</source>
        <translation>“{text}” não é uma coluna com tolerância. Informe algo como receita=5.</translation>
    </message>
    <message>
        <source>Give the id of a unit of the map.</source>
        <translation>Informe o id de uma unidade do mapa.</translation>
    </message>
    <message>
        <source>Give both coordinates, or neither.</source>
        <translation>Informe as duas coordenadas, ou nenhuma.</translation>
    </message>
    <message>
        <source>This map has no place on the globe. Give x and y, or a unit.</source>
        <translation>Este mapa não tem lugar no globo. Informe x e y, ou uma unidade.</translation>
    </message>
    <message>
        <source>This graph has no positions. Give a unit.</source>
        <translation>Este grafo não tem posições. Informe uma unidade.</translation>
    </message>
    <message>
        <source>That lies outside the map. Check the order and the signs of the coordinates.</source>
        <translation>Isso fica fora do mapa. Confira a ordem e os sinais das coordenadas.</translation>
    </message>
    <message>
        <source>Another district has its centre in the same unit. Give this one a unit beside it.</source>
        <translation>Outro distrito tem o centro na mesma unidade. Dê a este uma unidade ao lado.</translation>
    </message>
    <message>
        <source>The district table is empty. Add a row for each district.</source>
        <translation>A tabela de distritos está vazia. Acrescente uma linha para cada distrito.</translation>
    </message>
    <message>
        <source>A size of {size} makes {count} {count:district|districts}, but {given} {given:is|are} asked for. Give the size or the districts, not both.</source>
        <translation>Um tamanho de {size} dá {count} {count:distrito|distritos}, mas {given:foi pedido|foram pedidos} {given}. Informe o tamanho ou os distritos, não os dois.</translation>
    </message>
    <message>
        <source>No column of {file} describes a district. Call them name, seats, target, min, max, unit, lat or lon.</source>
        <translation>Nenhuma coluna de {file} descreve um distrito. Chame-as de nome, cadeiras, meta, mínimo, máximo, unidade, lat ou lon.</translation>
    </message>
    <message>
        <source>Give no more than its max, {most}.</source>
        <translation>Informe no máximo o seu máximo, {most}.</translation>
    </message>
    <message>
        <source>{names} {names:has|have} a target, so {names:its|their} seats play no part.</source>
        <translation>{names} {names:tem|têm} meta, por isso as cadeiras não têm efeito.</translation>
    </message>
    <message>
        <source>{file} has no lines. Choose a map of the rivers or roads.</source>
        <translation>{file} não tem linhas. Escolha um mapa dos rios ou das vias.</translation>
    </message>
    <message>
        <source>A dual graph has no shapes, and so no gaps. Leave out --gap.</source>
        <translation>Um grafo dual não tem formas e, portanto, não tem vãos. Retire --gap.</translation>
    </message>
    <message>
        <source>This graph has no positions, so the lines of {file} cannot part it.</source>
        <translation>Este grafo não tem posições, por isso as linhas de {file} não podem separá-lo.</translation>
    </message>
    <message>
        <source>The barriers part {count} {count:pair|pairs} of neighbours.</source>
        <translation>As barreiras separam {count} {count:par|pares} de vizinhos.</translation>
    </message>
    <message>
        <source>The barriers part no neighbours. Check that they lie on the map.</source>
        <translation>As barreiras não separam nenhum vizinho. Confira se elas ficam sobre o mapa.</translation>
    </message>
    <message>
        <source>The barriers part {count} {count:pair|pairs} of neighbours. The map is in {pieces} pieces, each with districts of its own, unless a link makes a bridge.</source>
        <translation>As barreiras separam {count} {count:par|pares} de vizinhos. O mapa fica em {pieces} partes, cada uma com os seus próprios distritos, a menos que uma ligação faça uma ponte.</translation>
    </message>
    <message>
        <source>Most units touch no other, so those that face each other across up to {gap} m are neighbours. Choose another width with --gap.</source>
        <translation>A maioria das unidades não toca nenhuma outra, por isso são vizinhas as que ficam frente a frente a até {gap} m. Escolha outra largura com --gap.</translation>
    </message>
    <message>
        <source>The rows of {file} whose type is {types} have a capacity, and were taken for facilities.</source>
        <translation>As linhas de {file} cujo tipo é {types} têm capacidade e foram tomadas por equipamentos.</translation>
    </message>
    <message>
        <source>Each is a facility, and the centre of a group.</source>
        <translation>Cada um é um equipamento e o centro de um grupo.</translation>
    </message>
    <message>
        <source>{file} lists {count} {count:district|districts}. Press Solve to draw {count:it|them}.</source>
        <translation>{file} lista {count} {count:distrito|distritos}. Pressione Resolver para {count:desenhá-lo|desenhá-los}.</translation>
    </message>
    <message>
        <source>That lies outside the map. Put the centre in a unit.</source>
        <translation>Isso fica fora do mapa. Ponha o centro em uma unidade.</translation>
    </message>
    <message>
        <source>Populations as asked</source>
        <translation>Populações como pedidas</translation>
    </message>
    <message>
        <source>{column} balanced</source>
        <translation>{column} em equilíbrio</translation>
    </message>
    <message>
        <source>Each centre is in its district</source>
        <translation>Cada centro está no seu distrito</translation>
    </message>
    <message>
        <source>at least {size}</source>
        <translation>pelo menos {size}</translation>
    </message>
    <message>
        <source>at most {size}</source>
        <translation>no máximo {size}</translation>
    </message>
    <message>
        <source>Mean of 1 / Polsby-Popper</source>
        <translation>Média de 1 / Polsby-Popper</translation>
    </message>
    <message>
        <source>Distance of all to their centres</source>
        <translation>Distância de todos aos seus centros</translation>
    </message>
    <message>
        <source>{share:.1f}% full</source>
        <translation>{share:.1f}% cheio</translation>
    </message>
    <message>
        <source>{share:.0f}% of min</source>
        <translation>{share:.0f}% do mín.</translation>
    </message>
    <message>
        <source>{amount:,.0f} m a person</source>
        <translation>{amount:,.0f} m por pessoa</translation>
    </message>
    <message>
        <source>{amount} a person</source>
        <translation>{amount} por pessoa</translation>
    </message>
    <message>
        <source>Distance to the centre</source>
        <translation>Distância ao centro</translation>
    </message>
    <message>
        <source>Populations</source>
        <translation>Populações</translation>
    </message>
    <message>
        <source>{least} to {most}</source>
        <translation>{least} a {most}</translation>
    </message>
    <message>
        <source>The position of its centre.</source>
        <translation>A posição do seu centro.</translation>
    </message>
    <message>
        <source>districts of equal size</source>
        <translation>distritos de mesmo tamanho</translation>
    </message>
    <message>
        <source>districts of about one size</source>
        <translation>distritos de um tamanho dado</translation>
    </message>
    <message>
        <source>none larger than…</source>
        <translation>nenhum maior que…</translation>
    </message>
    <message>
        <source>with given seats or sizes</source>
        <translation>com cadeiras ou metas</translation>
    </message>
    <message>
        <source>around schools or offices</source>
        <translation>em torno de escolas ou sedes</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Neighbours across gaps of up to (m)</source>
        <translation>Vizinhos através de vãos de até (m)</translation>
    </message>
    <message>
        <source>Barriers</source>
        <translation>Barreiras</translation>
    </message>
    <message>
        <source>pupils</source>
        <translation>alunos</translation>
    </message>
    <message>
        <source>Catchments for six schools</source>
        <translation>Áreas de seis escolas</translation>
    </message>
    <message>
        <source>Load a district &amp;table…</source>
        <translation>Carregar uma &amp;tabela de distritos…</translation>
    </message>
    <message>
        <source>Load &amp;barriers…</source>
        <translation>Carregar &amp;barreiras…</translation>
    </message>
    <message>
        <source>&amp;Remove all barriers</source>
        <translation>&amp;Remover todas as barreiras</translation>
    </message>
    <message>
        <source>&amp;Neighbours across streets…</source>
        <translation>&amp;Vizinhos através de ruas…</translation>
    </message>
    <message>
        <source>&amp;Districts</source>
        <translation>&amp;Distritos</translation>
    </message>
    <message>
        <source>Load them from a file…</source>
        <translation>Carregar de um arquivo…</translation>
    </message>
    <message>
        <source>Load a district table</source>
        <translation>Carregar uma tabela de distritos</translation>
    </message>
    <message>
        <source>Load barriers</source>
        <translation>Carregar barreiras</translation>
    </message>
    <message>
        <source>In its limits</source>
        <translation>Nos limites</translation>
    </message>
    <message>
        <source>Also balance</source>
        <translation>Equilibrar também</translation>
    </message>
    <message>
        <source>A further column to share out, such as revenue beside customers.</source>
        <translation>Mais uma coluna a repartir, como a receita ao lado dos clientes.</translation>
    </message>
    <message>
        <source>…within (%)</source>
        <translation>…dentro de (%)</translation>
    </message>
    <message>
        <source>How far a district may be above or below its share of it.</source>
        <translation>Quanto um distrito pode ficar acima ou abaixo da sua parte.</translation>
    </message>
    <message>
        <source>This is the centre of {district}, and stays in it.</source>
        <translation>Este é o centro de {district} e fica nele.</translation>
    </message>
    <message>
        <source>would split its area once more</source>
        <translation>dividiria a sua área mais uma vez</translation>
    </message>
    <message>
        <source>would save a split</source>
        <translation>pouparia uma divisão</translation>
    </message>
    <message>
        <source>Link: click two units to join them across water or a barrier, or to part them</source>
        <translation>Ligação: clique em duas unidades para ligá-las através da água ou de uma barreira, ou para separá-las</translation>
    </message>
    <message>
        <source>Barrier: drag along a river or a motorway, or click one to remove it</source>
        <translation>Barreira: arraste ao longo de um rio ou de uma rodovia, ou clique em uma para removê-la</translation>
    </message>
    <message>
        <source>Centre: click where a school or an office is, or drag one</source>
        <translation>Centro: clique onde fica uma escola ou sede, ou arraste uma</translation>
    </message>
    <message>
        <source>change the barriers</source>
        <translation>mudar as barreiras</translation>
    </message>
    <message>
        <source>place a centre</source>
        <translation>pôr um centro</translation>
    </message>
    <message>
        <source>Widest gap (m)</source>
        <translation>Maior vão (m)</translation>
    </message>
    <message>
        <source>With 0, only units that touch are neighbours.</source>
        <translation>Com 0, só são vizinhas as unidades que se tocam.</translation>
    </message>
    <message>
        <source>finding neighbours</source>
        <translation>a busca de vizinhos</translation>
    </message>
    <message>
        <source>Units that face each other across a street up to this wide are neighbours.</source>
        <translation>São vizinhas as unidades que ficam frente a frente em uma rua de até esta largura.</translation>
    </message>
    <message>
        <source>Neighbours across streets</source>
        <translation>Vizinhos através de ruas</translation>
    </message>
    <message>
        <source>change the neighbours</source>
        <translation>mudar os vizinhos</translation>
    </message>
    <message>
        <source>The map now has {edges} {edges:pair|pairs} of neighbours, and {links} {links:link|links}.</source>
        <translation>O mapa agora tem {edges} {edges:par|pares} de vizinhos e {links} {links:ligação|ligações}.</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Districts ▸ Neighbours across streets</source>
        <translation>Distritos ▸ Vizinhos através de ruas</translation>
    </message>
    <message>
        <source>How much of its largest size a district takes, or how far it is from its ideal.</source>
        <translation>Quanto do seu tamanho máximo um distrito ocupa, ou quanto se afasta do ideal.</translation>
    </message>
    <message>
        <source>Tables and points</source>
        <translation>Tabelas e pontos</translation>
    </message>
    <message>
        <source>Use it as the district table</source>
        <translation>Usar como tabela de distritos</translation>
    </message>
    <message>
        <source>District table</source>
        <translation>Tabela de distritos</translation>
    </message>
    <message>
        <source>Click on the map to place each centre. Its “max” in the table is the most that it takes.</source>
        <translation>Clique no mapa para pôr cada centro. O seu “máximo” na tabela é o quanto ele comporta.</translation>
    </message>
    <message>
        <source>The scores run from 0 to 1, and higher is more compact. They compare a district&apos;s area with that of a circle of the same perimeter (Polsby-Popper), of the smallest circle around it (Reock), and of its convex hull.</source>
        <translation>Os índices vão de 0 a 1, e quanto maiores, mais compacto o distrito. Eles comparam a área do distrito com a de um círculo de mesmo perímetro (Polsby-Popper), com a do menor círculo que o contém (Reock) e com a do seu fecho convexo.</translation>
    </message>
    <message>
        <source>Deviation is from the ideal population.</source>
        <translation>O desvio é em relação à população ideal.</translation>
    </message>
    <message>
        <source>The targets add up to {total}, which leaves nothing for {names}. Lower them.</source>
        <translation>As metas somam {total}, o que não deixa nada para {names}. Reduza-as.</translation>
    </message>
    <message>
        <source>The locked district {district} has {population}, but must have at least {limit}.</source>
        <translation>O distrito travado {district} tem {population}, mas deve ter pelo menos {limit}.</translation>
    </message>
    <message>
        <source>The locked district {district} has {population}, but may have at most {limit}.</source>
        <translation>O distrito travado {district} tem {population}, mas pode ter no máximo {limit}.</translation>
    </message>
    <message>
        <source>These columns of {file} play no part in the plan: {columns}. To use one, call it seats, target, min, max or unit.</source>
        <translation>Estas colunas de {file} não entram no plano: {columns}. Para usar uma, chame-a de cadeiras, meta, mínimo, máximo ou unidade.</translation>
    </message>
    <message>
        <source>{names} {names:has|have} no limit, and so {names:is|are} held to an equal share. For any size, give a min of 0.</source>
        <translation>{names} não {names:tem|têm} limite e por isso {names:fica|ficam} com uma parte igual. Para qualquer tamanho, informe o mínimo 0.</translation>
    </message>
    <message>
        <source>If streets part the pieces, make them neighbours with --gap.</source>
        <translation>Se são ruas que separam as partes, torne-as vizinhas com --gap.</translation>
    </message>
    <message>
        <source>The smallest district has only {population}. To make them more alike, give a size with --min-size.</source>
        <translation>O menor distrito tem só {population}. Para torná-los mais parecidos, informe um tamanho com --min-size.</translation>
    </message>
</context>
</TS>
