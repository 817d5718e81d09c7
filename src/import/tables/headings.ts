/** What a column's heading says about it. */
import type { Role } from '../roles.ts';

/** Which kind of thing a naming column names. */
export type Subject = 'site' | 'client' | 'job' | 'from' | 'to';

export interface Heading {
  /** In lower case and run together, without anything in brackets. */
  words: string;
  /** Whatever it says about units, such as "million idr" or "h". */
  unit: string;
  role?: Role;
  subject?: Subject;
  /** Among columns with the same role, the lowest rank is the surest. */
  rank: number;
}

const SUBJECTS: Record<Subject, string> = {
  site: 'site,facility,warehouse,depot,plant,factory,dc,distribution center,distribution centre,hub,candidate,standort',
  client: 'client,customer,demand point,market,retailer,kunde,cliente',
  job: 'job,task,activity,operation,step,vorgang,tache,tarea',
  from: 'from,origin,source',
  to: 'to,destination,dest,target',
};

/** The most telling first. */
const HEADINGS: Partial<Record<Role, string>> = {
  name: 'name,nom,nombre,nome,naam,label,title,location name,location,place,store name,store,vorgangsname,description,address',
  id: 'id,code,key,ref,reference,no,nr,num,number,index,location id,store id,place id,node id,node,point,zip code,zip,postcode,postal code,object id,unique id',
  type: 'type,kind,role,task type,location type,node type,category',
  latitude: 'latitude,lat,breitengrad,latitud',
  longitude: 'longitude,lon,lng,long,langengrad,longitud',
  coordinates: 'coordinates,coords,lat lon,lat long,lat lng,latitude longitude,gps',
  x: 'x,x coordinate,x coord,coord x,x pos,pos x,easting',
  y: 'y,y coordinate,y coord,coord y,y pos,pos y,northing',
  city: 'city,city name,town,municipality,ville,stadt,ciudad,ort',
  region: 'state,state code,state name,province,region',
  country: 'country,country code,country name,iso,pays,land,pais',
  'fixed-cost':
    'fixed cost,fix cost,fixed,fixed charge,opening cost,open cost,setup cost,fixkosten,costo fijo,cout fixe,facility cost,site cost,warehouse cost,operating cost,installation cost,construction cost,rent',
  capacity: 'capacity,max capacity,maximum capacity,cap,kapazitat,capacidad,capacite',
  status: 'status,force,forced',
  demand:
    'demand,customer demand,client demand,bedarf,demanda,demande,volume,quantity,qty,orders,shipments,sales,population,pop',
  distance:
    'distance,dist,road distance,driving distance,entfernung,distancia,unit cost,cost per unit,travel time,drive time,km,miles',
  cost: 'total cost,cost,transport cost,transportation cost,shipping cost,service cost,assignment cost',
  duration:
    'duration,dur,processing time,process time,dauer,duree,duracion,expected time,expected duration,run time,time,days,hours,weeks,minutes',
  optimistic: 'optimistic,optimistic time,optimistic duration,best case,min duration',
  likely: 'most likely,most likely time,most likely duration,likely,most probable,realistic',
  pessimistic: 'pessimistic,pessimistic time,pessimistic duration,worst case,max duration',
  weight: 'weight,importance,cost of delay,delay cost,gewicht,poids,peso',
  release:
    'release,release time,release date,ready,ready time,ready date,available from,earliest start,not before,start no earlier than,arrival,arrival time',
  predecessors:
    'predecessor,pred,immediate predecessor,predecessor id,predecessor task,depends on,dependency,dependencies,preceded by,prerequisite,after,blocked by,waits for,precedence,vorganger,predecesseur,predecesora',
  successors: 'successor,succ,immediate successor,successor id,followed by,blocks,nachfolger,successeur',
  level: 'outline level,gliederungsebene',
  outline: 'outline number,wbs',
  summary: 'summary,is summary',
  milestone: 'milestone,is milestone',
  active: 'active',
  setting: 'setting,parameter',
  value: 'value',
};

const ID_WORDS = /^(id|code|no|nr|num|number|key)s?$/;
const UNIT_WORDS = new RegExp(
  '^(units?|pallets?|cases|tons?|tonnes?|kg|lbs?|t|m|km|mi|miles?|meters?|metres?|deg|degrees?|dd|k|thousands?|millions?|billions?|' +
    'usd|eur|gbp|idr|inr|jpy|cny|chf|cad|aud|brl|euros?|dollars?|mins?|minutes?|h|hrs?|hours?|d|days?|wks?|weeks?|months?|years?|yr)$',
);
const FILLER_WORDS =
  /^(in|per|total|annual|yearly|monthly|weekly|daily|estimated|est|expected|planned|average|avg|forecast|decimal|\d+)$/;

const squeeze = (words: readonly string[]): string => words.join('').replace(/s$/, '');

function lookUp<Key extends string>(
  lists: Partial<Record<Key, string>>,
): Map<string, { key: Key; rank: number }> {
  return new Map(
    (Object.entries(lists) as [Key, string][]).flatMap(([key, list]) =>
      list.split(',').map((heading, rank) => [squeeze(heading.split(' ')), { key, rank }] as const),
    ),
  );
}
const KNOWN_ROLES = lookUp(HEADINGS);
const KNOWN_SUBJECTS = lookUp(SUBJECTS);

/** Case, accents, punctuation, plurals, units and words such as "annual" make no difference. */
export function readHeading(text: string): Heading {
  const plain = text.slice(0, 200).normalize('NFKD').replace(/\p{M}/gu, '');
  const brackets = /\((.*?)\)|\[(.*?)\]/.exec(plain);
  const words =
    plain
      .replace(/\(.*?\)|\[.*?\]/g, ' ')
      .replace(/^#$/, 'no')
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? [];
  const core = words.filter((word) => !UNIT_WORDS.test(word) && !FILLER_WORDS.test(word));
  const unit = (brackets?.[1] ?? brackets?.[2] ?? words.filter((word) => UNIT_WORDS.test(word)).join(' '))
    .trim()
    .toLowerCase();
  const heading = { words: words.join(''), unit };

  const known = KNOWN_ROLES.get(squeeze(words));
  if (known) return { ...heading, role: known.key, rank: 1 + known.rank };
  const last = words.at(-1) ?? '';
  const isId = ID_WORDS.test(last);
  const subject = KNOWN_SUBJECTS.get(
    squeeze(isId || /^(name|description|city)s?$/.test(last) ? words.slice(0, -1) : words),
  );
  if (subject)
    return {
      ...heading,
      role: isId ? 'id' : 'name',
      subject: subject.key,
      rank: Number(last === 'description'),
    };
  // "Customer latitude" and "Task duration" say no more than their second word.
  const bare =
    KNOWN_ROLES.get(squeeze(core)) ??
    (KNOWN_SUBJECTS.has(core.at(0) ?? '') ? KNOWN_ROLES.get(squeeze(core.slice(1))) : undefined);
  const namesRows = bare?.key === 'name' || bare?.key === 'id' || bare?.key === 'x' || bare?.key === 'y';
  if (!bare || (namesRows && words.some((word) => /^\d/.test(word)))) return { ...heading, rank: 0 };
  return { ...heading, role: bare.key, rank: 1.5 + bare.rank };
}
